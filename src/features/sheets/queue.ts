import { withOrigin, type ClipDefinition, type EffectDefinition } from '../../core/definition/index.js';
import type { Report } from '../../core/problems/index.js';
import { TRANSFORM_PARTS, TRANSLATE_PARTS } from '../../core/properties/index.js';
import { endOf } from '../../core/timeline/index.js';
import type { Track } from '../../core/tracks/index.js';
import { addTo } from '../../core/values/index.js';
import { Reaction, sweep } from '../reactions/index.js';

/** What the queues need from the sheet that plays. */
export interface QueueOwner {
  pool: Set<Reaction>;
  /** Where problems point. */
  element: Element;
  report: Report;
  skips(): boolean;
}

interface Job {
  queueOwner: QueueOwner;
  /** Called when the element's turn comes, since an effect may depend on how the element looks then. */
  effect(): EffectDefinition;
  end(tookTime: boolean): void;
  /** Set while it runs. It is told that its element was stopped. */
  drop?: () => void;
}

/** An element's animations, which run one at a time. The first job is the one that is running. */
const queues = new WeakMap<Element, Job[]>();

/** How each element's latest animation can be undone. */
export const lastAnimations = new WeakMap<Element, EffectDefinition>();

/** How often each element has been stopped. A rule that sees this change drops the element. */
const stops = new WeakMap<Element, number>();
export const timesStopped = (element: Element): number => stops.get(element) ?? 0;

/** Runs effects, each on its element, as one reaction. */
export function run(effects: [Element, EffectDefinition][], { pool, element, report, skips }: QueueOwner): Reaction {
  for (const [target, effect] of effects) withOrigin(effect, { element, content: () => [target] });
  const clip: ClipDefinition = { kind: 'clip', children: effects.map(([, effect]) => effect) };
  withOrigin(clip, { element, content: () => [document] });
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
  const batches = new Map<QueueOwner, [Element, Job][]>();
  for (const element of elements) {
    const [job] = queues.get(element) ?? [];
    if (job) addTo(batches, job.queueOwner, [element, job]);
  }
  batches.forEach(startBatch);
}

function startBatch(jobs: [Element, Job][], queueOwner: QueueOwner): void {
  const effects = jobs.map(([element, job]): [Element, EffectDefinition] => [element, job.effect()]);
  const reaction = run(effects, queueOwner);
  const { tracks, placements } = reaction.timeline!;
  for (const [element, { duration, easing }] of effects)
    lastAnimations.set(element, { kind: 'effect', duration, easing, to: {} });
  for (const track of tracks)
    Object.assign(lastAnimations.get(track.target)!.to!, Object.fromEntries(startValues(track)));

  const ends = new Map(placements.map(({ run: { subject }, timing }) => [subject.target, endOf(timing)]));
  const skipped = queueOwner.skips();
  const { playback } = reaction;
  let running = jobs;
  let cancelAlarm: (() => void) | undefined;

  // Each element is free at its own end, not at the end of all that started with it.
  const check = (): void => {
    cancelAlarm?.();
    const now = playback.paused ? Infinity : playback.time;
    const endFor = (element: Element): number => ends.get(element) ?? 0;
    running = running.filter(([element, job]) => queues.get(element)?.[0] === job);
    const ended = running.map(([element]) => element).filter((element) => endFor(element) <= now);
    running = running.filter(([element]) => endFor(element) > now);
    if (running.length) {
      const next = running.reduce((soonest, [element]) => Math.min(soonest, endFor(element)), Infinity);
      cancelAlarm = playback.setAlarm(next, check);
    } else if (!playback.paused) {
      reaction.keepsTime = false;
      // The last frame must be on the page before anything follows.
      if (reaction.tracks.size) playback.refresh();
      else reaction.dispose();
    }
    for (const element of ended) {
      const job = queues.get(element)!.shift()!;
      job.end(!skipped && endFor(element) > 0);
    }
    start(ended);
  };

  // Elements wait their turn even when other reactions have taken their properties over.
  reaction.keepsTime = true;
  for (const [, job] of jobs) job.drop = check;
  reaction.whenEnded(() => queueMicrotask(check));
  if (!playback.paused) check();
}

/** Gives each element an animation, after those that it has. Resolves, once all have ended, with whether any took time. */
export async function enqueue(
  elements: Element[],
  effect: (element: Element, index: number) => () => EffectDefinition,
  queueOwner: QueueOwner,
): Promise<boolean> {
  const idle = elements.filter((element) => !queues.get(element)?.length);
  const ends = elements.map(
    (element, index) =>
      new Promise<boolean>((end) => {
        const job = { queueOwner, effect: effect(element, index), end };
        addTo(queues, element, job);
      }),
  );
  start(idle);
  return (await Promise.all(ends)).includes(true);
}

/** Stops elements where they are, and drops what they had queued. */
export function stop(elements: Element[], { pool }: QueueOwner): void {
  const jobs = elements.flatMap((element) => queues.get(element)?.splice(0) ?? []);
  for (const element of elements) stops.set(element, timesStopped(element) + 1);
  for (const job of jobs) job.end(false);
  Reaction.freeze(elements, pool);
  for (const drop of new Set(jobs.map((job) => job.drop))) drop?.();
}
