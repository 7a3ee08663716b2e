import { bindings, type ClipDefinition, type EffectDefinition } from '../../core/definition/definition.js';
import type { Report } from '../../core/problems/fault.js';
import { TRANSFORM_PARTS } from '../../core/properties/transform.js';
import { TRANSLATE_PARTS } from '../../core/properties/translate.js';
import { endOf } from '../../core/timeline/timing.js';
import type { Track } from '../../core/tracks/track.js';
import { addTo } from '../../core/values/grouping.js';
import { Reaction, sweep } from '../reactions/index.js';

/** What the queues need from the sheet that plays. */
export interface Stagehand {
  pool: Set<Reaction>;
  /** Where problems point. */
  element: Element;
  report: Report;
  skips(): boolean;
}

interface Job {
  stagehand: Stagehand;
  /** Called when the element's turn comes, since an effect may depend on how the element looks then. */
  effect(): EffectDefinition;
  end(tookTime: boolean): void;
}

/** An element's animations, which run one at a time. The first job is the one that is running. */
const queues = new WeakMap<Element, Job[]>();

/** How each element's latest animation can be undone. */
export const lastAnimations = new WeakMap<Element, EffectDefinition>();

/** How often each element has been stopped. A rule that sees this change drops the element. */
const stops = new WeakMap<Element, number>();
export const timesStopped = (element: Element): number => stops.get(element) ?? 0;

/** Runs effects, each on its element, as one reaction. */
export function run(effects: [Element, EffectDefinition][], { pool, element, report, skips }: Stagehand): Reaction {
  for (const [target, effect] of effects) bindings.set(effect, { element, content: () => [target] });
  const clip: ClipDefinition = { kind: 'clip', children: effects.map(([, effect]) => effect) };
  bindings.set(clip, { element, content: () => [document] });
  sweep(pool);
  const reaction = new Reaction(pool).build(clip, report);
  reaction.play(skips());
  return reaction;
}

/** The values that a track starts from, under the names that an effect knows them by. */
function startValues({ property: { name, parts }, lanes }: Track): [string, string][] {
  return lanes.flatMap((lane, part): [string, string][] => {
    const holder = lane.holders.at(-1);
    if (!holder || !('movement' in holder)) return [];
    const { text, rest } = holder.movement.from;
    const key = !parts ? name : (name === 'translate' ? TRANSLATE_PARTS : TRANSFORM_PARTS)[part];
    return key && (rest ?? text) ? [[key, rest ?? text]] : [];
  });
}

function start(elements: Element[]): void {
  const batches = new Map<Stagehand, [Element, Job][]>();
  for (const element of elements) {
    const [job] = queues.get(element) ?? [];
    if (job) addTo(batches, job.stagehand, [element, job]);
  }
  batches.forEach(startBatch);
}

function startBatch(jobs: [Element, Job][], stagehand: Stagehand): void {
  const effects = jobs.map(([element, job]): [Element, EffectDefinition] => [element, job.effect()]);
  const reaction = run(effects, stagehand);
  const { tracks, placements } = reaction.timeline!;
  for (const [element, { duration, easing }] of effects)
    lastAnimations.set(element, { kind: 'effect', duration, easing, to: {} });
  for (const track of tracks)
    Object.assign(lastAnimations.get(track.target)!.to!, Object.fromEntries(startValues(track)));

  const ends = new Map(placements.map(({ run: { subject }, timing }) => [subject.target, endOf(timing)]));
  const skipped = stagehand.skips();
  const began = performance.now();
  let running = jobs;
  let timer: ReturnType<typeof setTimeout>;
  // Each element is free at its own end, not at the end of all that started with it.
  const check = (): void => {
    clearTimeout(timer);
    const { paused, time } = reaction.playback;
    // A reaction that others have taken over has no time any more, but its elements still wait their turn.
    const now = !paused ? time : skipped || reaction.playback.atEnd ? Infinity : performance.now() - began;
    running = running.filter(([element, job]) => queues.get(element)?.[0] === job);
    const ended = running.filter(([element]) => (ends.get(element) ?? 0) <= now);
    running = running.filter(([element]) => (ends.get(element) ?? 0) > now);
    if (running.length)
      timer = setTimeout(
        check,
        running.reduce((next, [element]) => Math.min(next, ends.get(element)! - now), 1e9),
      );
    // The last frame must be on the page before anything follows.
    if (!running.length && !paused) reaction.playback.refresh();
    for (const [element] of ended)
      queues
        .get(element)!
        .shift()!
        .end(!skipped && ends.get(element)! > 0);
    start(ended.map(([element]) => element));
  };
  reaction.whenEnded(() => queueMicrotask(check));
  if (!reaction.playback.paused) check();
}

/** Gives each element an animation, after those that it has. Resolves, once all have ended, with whether any took time. */
export async function enqueue(
  elements: Element[],
  effect: (element: Element, index: number) => () => EffectDefinition,
  stagehand: Stagehand,
): Promise<boolean> {
  const idle = elements.filter((element) => !queues.get(element)?.length);
  const ends = elements.map(
    (element, index) =>
      new Promise<boolean>((end) => {
        const job = { stagehand, effect: effect(element, index), end };
        addTo(queues, element, job);
      }),
  );
  start(idle);
  return (await Promise.all(ends)).includes(true);
}

/** Stops elements where they are, and drops what they had queued. */
export function stop(elements: Element[], { pool }: Stagehand): void {
  for (const element of elements) {
    stops.set(element, timesStopped(element) + 1);
    for (const job of queues.get(element)?.splice(0) ?? []) job.end(false);
  }
  Reaction.freeze(elements, pool);
}
