import { originOf, type Definition, type EffectDefinition } from '../../core/definition/index.js';
import type { Playback } from '../../core/playback/index.js';
import { attempt, type Report } from '../../core/problems/index.js';
import { runReadings, type Reading } from '../../core/properties/index.js';
import { undisturbed } from '../../core/renderer/index.js';
import type { Survey } from '../../core/scene/index.js';
import {
  endOf,
  readEffect,
  schedule,
  selectorOf,
  type Placement,
  type Run,
  type Timing,
} from '../../core/timeline/index.js';
import {
  buildTrack,
  gather,
  isCompileWatched,
  type Draft,
  type Timeline,
  type Track,
} from '../../core/tracks/index.js';

const TIMING = [
  'at',
  'name',
  'duration',
  'delay',
  'hiatus',
  'repeats',
  'alternate',
  'easing',
  'playbackRate',
  'keep',
] as const;

/** What may differ between the old effect and the new. Anything else can change its targets. */
const PATCHABLE = new Set<string>([...TIMING, 'kind', 'from', 'to', 'composite', 'selector']);

const isAlike = (a: Timing, b: Timing): boolean =>
  (Object.keys(a) as (keyof Timing)[]).every((key) => a[key] === b[key]);

const hasMoved = (now: Placement, then: Placement): boolean =>
  now.run !== then.run ||
  !isAlike(now.timing, then.timing) ||
  now.warps.some(
    (warp, depth) => warp.length !== then.warps[depth]?.length || !isAlike(warp.timing, then.warps[depth].timing),
  );

/** Whether a timeline is its tracks and no more, so that some can be swapped. */
const isPlain = (timeline: Timeline, playback: Playback): boolean =>
  playback.loaded &&
  !playback.isDriven &&
  !playback.conductor &&
  !timeline.innerClocks &&
  !isCompileWatched(timeline.survey);

/** These set up things that last as long as the timeline. */
const isScripted = ({ property }: Track | Draft): boolean => !!property.output;

/** A new set of tracks for some targets. */
interface Patch {
  placements: Placement[];
  targets: Set<Element | undefined>;
  fresh: Track[];
}

function rereadRuns(runs: Run[], effect: EffectDefinition, survey: Survey, report: Report): void {
  const { pace, changes } = readEffect(effect, {
    survey,
    report,
    selector: selectorOf(effect),
    roots: runs[0].subject.roots!,
  });
  for (const run of runs) {
    run.item.definition = effect;
    // Random values are drawn in turn for each subject, so it starts afresh.
    run.subject = { ...run.subject };
    Object.assign(run, { pace: pace(run.subject), changes: changes?.(run.subject) });
  }
}

/** Gives nothing if more than some plain tracks might be affected. */
function workOut(timeline: Timeline, effect: EffectDefinition, report: Report): Patch | undefined {
  const before = timeline.placements;
  const own = before.filter(({ run }) => originOf(run.item.definition).element === originOf(effect).element);
  const old = own[0]?.run.item.definition;
  if (old?.kind !== 'effect' || !old.selector || effect.selector !== old.selector) return;
  if (![effect, old].flatMap(Object.keys).every((key) => PATCHABLE.has(key))) return;
  const targets = new Set(own.map(({ run }) => run.subject.target));
  const isStale = ({ target }: Track): boolean => targets.has(target);
  if (timeline.tracks.filter(isStale).some(isScripted)) return;
  rereadRuns(
    own.map(({ run }) => run),
    effect,
    timeline.survey,
    report,
  );

  const keepsTiming = TIMING.every((key) => effect[key] === old[key] && !`${effect[key]}`.includes('@'));
  const placements = keepsTiming ? before : schedule(before[0].run.item, report);
  const keepsLength = placements.length === before.length && endOf(placements[0].timing) === timeline.duration;
  if (!keepsLength || (!keepsTiming && !isFinite(timeline.duration))) return;
  for (const [index, placement] of keepsTiming ? [] : placements.entries())
    if (hasMoved(placement, before[index])) targets.add(placement.run.subject.target);

  const stale = timeline.tracks.filter(isStale);
  const drafts = gather(placements.filter(({ run }) => targets.has(run.subject.target)));
  if ([...stale, ...drafts].some(isScripted)) return;
  const fresh: Track[] = [];
  function* build(draft: Draft, index: number): Reading<void> {
    fresh[index] = yield* buildTrack(draft);
  }
  undisturbed(drafts, () => runReadings(drafts.map(build)));
  const keys = new Set(stale.map(({ property }) => property.key));
  const isNew = ({ measured, property }: Track): boolean =>
    (measured && !timeline.survey.measured) || !keys.has(property.key);
  return fresh.some(isNew) ? undefined : { placements, targets, fresh };
}

/**
 * Follows a change to one plain effect by rebuilding only the tracks of the targets that it touches, with the
 * compiler's own stages. It returns false, for a full compile, whenever anything else might be affected.
 */
export function patch(
  timeline: Timeline,
  playback: Playback,
  edited: Element,
  readTag: (tag: Element, report: Report) => Definition,
): boolean {
  if (!isPlain(timeline, playback)) return false;
  // The full compile meets the same problem or wait, and tells of it.
  let isTroubled = false;
  const report = (): void => void (isTroubled = true);
  const effect = readTag(edited, report);
  const result = effect.kind === 'effect' && attempt(report, effect, () => workOut(timeline, effect, report));
  if (!result || isTroubled) return false;

  const { placements, targets, fresh } = result;
  for (const track of timeline.tracks) if (targets.has(track.target)) playback.renderer!.drop(track);
  playback.renderer!.add(fresh);
  timeline.tracks = [...timeline.tracks.filter(({ target }) => !targets.has(target)), ...fresh];
  timeline.placements = placements;
  playback.refresh();
  return true;
}
