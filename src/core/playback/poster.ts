/** The frame that stands for a timeline on paper and under reduced motion. */
import { attempt, fault, type Report } from '../problems/index.js';
import { Renderer, undisturbed } from '../renderer/index.js';
import { outerBoxOf, overlap, reachOf } from '../scene/index.js';
import { cycleOf, endOf, HAIR, occurrences, parseLength } from '../timeline/index.js';
import { isOwnAt, spanAt, type Lane, type Timeline, type Track } from '../tracks/index.js';
import { addTo, field, isOn, parseNumber, type Subject } from '../values/index.js';

/** The search looks at this many targets and moments at most, spread evenly. */
const MOST_TARGETS = 60;
const MOST_MOMENTS = 80;

const spread = <Item>(items: Item[], most: number): Item[] =>
  items.filter((_, index) => index % Math.ceil(items.length / most) === 0 || index === items.length - 1);

/** Where runs start and stop moving in their first two repeats, and some times between. */
function momentsOf({ placements, duration, settled }: Timeline): number[] {
  const edges = placements.flatMap(({ timing, warps }) =>
    [0, timing.duration, cycleOf(timing) + timing.duration].flatMap(
      (elapsed) => occurrences(Math.min(timing.start + timing.delay + elapsed, endOf(timing)), warps)[0] ?? [],
    ),
  );
  const sorted = [...new Set([0, settled, ...edges])].filter((time) => time <= duration && isFinite(time));
  sorted.sort((a, b) => a - b);
  const between = Array.from({ length: 15 }, (_, step) => (sorted.at(-1)! * (step + 1)) / 16);
  // A run that repeats is at its start again when it ends, so the last of it shows a hair earlier.
  return [...spread(sorted, MOST_MOMENTS), ...between]
    .sort((a, b) => a - b)
    .flatMap((time) => (time ? [time, time - HAIR] : 0));
}

/** What can be read off the page. Each figure counts against the most that it reaches at any moment. */
function lookAt(target: Element): number[] {
  // An entity, or split text at rest, is not on the page to be looked at.
  if (!target.isConnected) return [1, 1, 1];
  let opacity = Number(target.checkVisibility({ visibilityProperty: true }));
  for (let box: Element | undefined = target; box; box = outerBoxOf(box))
    opacity *= Number(getComputedStyle(box).opacity);
  const { width, height } = overlap(target.getBoundingClientRect(), reachOf(target));
  return [opacity, (width + 1) * (height + 1), target.textContent.length + 1];
}

/** For the rest, such as a wipe or a count, the page's own value is best, and the end of a movement next. */
function easeOf(track: Track, time: number): number {
  if (isOwnAt(track, time)) return 1;
  const hasArrived = (lane: Lane): boolean => [time, time - HAIR].some((at) => spanAt(lane, at).first > 0.999);
  return track.lanes.some(hasArrived) ? 0.9 : 0.5;
}

/** The first moment at which most of the targets show. */
function fullestMoment(timeline: Timeline): number {
  const byTarget = new Map<Element, Track[]>();
  for (const track of timeline.tracks) addTo(byTarget, track.target, track);
  const sample = spread([...byTarget], MOST_TARGETS);
  const moments = momentsOf(timeline);
  const drawn = timeline.tracks.filter(
    ({ target, property }) => !property.acts && sample.some(([inner]) => target.contains(inner)),
  );
  const scores = moments.map(() => 0);
  undisturbed(timeline.tracks, () => {
    const natural = sample.map(([target]) => lookAt(target));
    const renderer = new Renderer(drawn);
    const looks = moments.map((time) => {
      renderer.show({ time, rate: 0, now: 0, duration: timeline.duration, loop: false }, true);
      return sample.map(([target]) => lookAt(target));
    });
    renderer.dispose();
    sample.forEach(([, tracks], index) => {
      // Being larger than the page has it, as a turned box is, shows no more.
      const [, area] = natural[index];
      const most = [1, area > 1 ? area : Math.max(...looks.map((look) => look[index][1]))];
      most.push(Math.max(...looks.map((look) => look[index][2])));
      moments.forEach((time, place) => {
        const shown = looks[place][index].reduce((part, figure, kind) => part * Math.min(figure / most[kind], 1), 1);
        scores[place] += (shown * tracks.reduce((sum, track) => sum + easeOf(track, time), 0)) / tracks.length;
      });
    });
  });
  const best = Math.max(...scores);
  return moments[scores.findIndex((score) => score >= best * (1 - 1e-4))];
}

/** Reads `poster`: a time, or a percentage of the timeline. */
export function readPoster(written: unknown, subject: Subject): ((length: number) => number) | undefined {
  return field('poster', written, (text) => {
    const [part, time] = text.endsWith('%') ? [parseNumber(text), 0] : [0, parseLength(text)];
    if (part < 0) throw fault('negativeTime');
    return (length: number) => part * length + time;
  })(subject);
}

/** A way to get a timeline's poster time, unless that is simply its end. The search runs only when it is asked for. */
export function posterOf(timeline: Timeline, report: Report): (() => number) | undefined {
  const { placements, duration, settled } = timeline;
  const { subject, item } = placements[0]?.run ?? {};
  if (item?.definition.kind !== 'clip') return;
  const { poster, loop } = item.definition;
  const given = attempt(report, item.definition, () => readPoster(poster, subject!));
  if (given) return () => Math.min(given(isFinite(duration) ? duration : settled), duration);
  let found: number | undefined;
  if (isOn(loop) || duration === Infinity) return () => (found ??= fullestMoment(timeline));
}
