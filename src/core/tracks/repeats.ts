/** Tracks with many repeats, which are drawn as one period that the browser repeats. */
import { cycleOf, endOf, lastAtMost } from '../timeline/index.js';
import type { Tween } from './chain.js';
import { stretchOfLane, type Lane } from './lane.js';

/** One round of a track that repeats. Periods with one id hold the same keyframes. */
export interface Period {
  id: string;
  start: number;
  length: number;
}

export interface Repeats {
  /** The shortest cycle that repeats many times, or `Infinity`. */
  shortestCycle: number;
  periodOf?(lanes: Lane[], start: number, end: number): Period | undefined;
}

/** More repeats than this are never written out at once. */
export const MANY_REPEATS = 32;

function shortestCycle({ timing, warps }: Tween): number {
  let shortest = Infinity;
  let scale = 1;
  let repeats = 1;
  for (const level of [...warps, { timing, length: 0 }]) {
    repeats *= level.timing.repeats;
    if (repeats > MANY_REPEATS && level.timing.repeats > 1)
      shortest = Math.min(shortest, cycleOf(level.timing) * scale || Infinity);
    scale *= level.timing.duration / level.length;
  }
  return shortest;
}

/** One period of the track, if all that moves between `start` and `end` repeats in step. */
function periodOf(lanes: Lane[], start: number, end: number): Period | undefined {
  let id = '';
  let origin = 0;
  let length = 0;
  for (const lane of lanes) {
    const still = stretchOfLane(lane, start);
    if (!still.slope && still.end > end) {
      id += `still from ${still.start};`;
      continue;
    }
    const index = lastAtMost(lane.starts, start);
    const timing = lane.holders[index]?.timing;
    if (!timing || timing.start > start || endOf(timing) <= end || lane.starts[index + 1] <= end) return;
    const period = cycleOf(timing) * (timing.alternate ? 2 : 1);
    if (length && (origin !== timing.start || length !== period)) return;
    [id, origin, length] = [`${id}holder ${index};`, timing.start, period];
  }
  if (length && 2 * length <= end - start)
    return { id, start: origin + Math.ceil((start - origin) / length) * length, length };
}

/** How a track made of these tweens repeats. */
export function repeatsOf(tweens: Tween[]): Repeats {
  const repeatsOften = ({ timing, warps }: Tween): boolean =>
    warps.reduce((count, warp) => count * warp.timing.repeats, timing.repeats) > MANY_REPEATS;
  if (!tweens.some(repeatsOften)) return { shortestCycle: Infinity };
  return {
    shortestCycle: tweens.reduce((shortest, tween) => Math.min(shortest, shortestCycle(tween)), Infinity),
    periodOf,
  };
}
