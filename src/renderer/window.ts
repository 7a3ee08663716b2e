import { cycleOf, endOf, lastAtMost } from '../timeline/timing.js';
import { outermostSpan, stretchOfLane } from '../tracks/lane.js';
import { MANY_REPEATS, type Track } from '../tracks/track.js';
import type { Moment } from './output.js';

/** The part of a track that an animation holds. */
export interface Window {
  /** Windows with one id hold the same keyframes. */
  id: string;
  start: number;
  length: number;
  /** The browser repeats it. */
  periodic: boolean;
  /** It holds all that the clip will show, so it never needs replacing. */
  whole: boolean;
  /** How much clip time may pass before it needs replacing. */
  lasts: number;
}

/** Long timelines are cut into cells of this length, so that memory does not grow with time. */
const CELL = 20_000;

/** Windows overlap by this part of a cell, so that a busy main thread may be late to replace one. */
const OVERLAP = 0.25;

/**
 * Properties that browsers animate off the main thread. The start and the end of an animation each
 * wake that thread, so these all span their whole window, with the waiting folded into the easing.
 */
const COMPOSITED = /^(opacity|translate|rotate|scale|transform|filter|backdrop-filter)$/;

/** One period of the track, if all that moves between `start` and `end` repeats in step. */
function periodOf({ lanes }: Track, start: number, end: number): Pick<Window, 'id' | 'start' | 'length'> | undefined {
  let [id, origin, length] = ['', 0, 0];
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

/** The window for a moment. It depends on the time alone, not on how playback got there. */
export function windowAt(track: Track, { time, rate, duration, loop }: Moment): Window {
  const cell = Math.min(CELL, Math.max(track.shortestCycle * MANY_REPEATS, 1e-3));
  const index = duration <= cell ? 0 : Math.floor(time / cell);
  let start = Math.max((index - OVERLAP) * cell, 0);
  let end = Math.min((index + 1 + OVERLAP) * cell, duration);
  const whole = !start && end === duration;
  const lasts =
    rate < 0 ? (start ? time - index * cell : Infinity) : end < duration ? (index + 1) * cell - time : Infinity;

  const period = !whole && periodOf(track, start, end);
  if (period) return { ...period, periodic: true, whole, lasts };

  if (!loop && !COMPOSITED.test(track.property.name)) {
    // These keep the main thread awake while they run, so they run only while something moves.
    const moves = Math.min(...track.lanes.map((lane) => outermostSpan(lane, -Infinity).end));
    const rests = Math.max(...track.lanes.map((lane) => outermostSpan(lane, Infinity).start));
    start = Math.min(Math.max(start, moves - 1), end);
    end = Math.min(end, rests + 1);
  }
  return { id: `${start} ${end}`, start, length: end > start ? end - start : 1, periodic: false, whole, lasts };
}
