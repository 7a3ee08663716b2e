import { COMPOSITED } from '../properties/index.js';
import { MANY_REPEATS, outermostSpan, type Track } from '../tracks/index.js';
import type { Moment } from './output.js';

/** The part of a track that an animation holds. */
export interface TimeWindow {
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

/** The window for a moment. It depends on the time alone, not on how playback got there. */
export function windowAt(track: Track, { time, rate, duration, loop, limit }: Moment): TimeWindow {
  const cell = Math.min(CELL, Math.max(track.shortestCycle * MANY_REPEATS, 1e-3));
  const index = duration <= cell ? 0 : Math.floor(time / cell);
  let start = Math.max((index - OVERLAP) * cell, 0);
  let end = Math.min((index + 1 + OVERLAP) * cell, duration);
  const whole = !start && end === duration;
  const lasts =
    rate < 0 ? (start ? time - index * cell : Infinity) : end < duration ? (index + 1) * cell - time : Infinity;

  const isCut = !!rate && limit !== undefined && limit >= start && limit <= end;
  if (isCut && rate > 0) end = limit;
  else if (isCut) start = limit;
  const period = !whole && !isCut && track.periodOf?.(track.lanes, start, end);
  if (period) return { ...period, periodic: true, whole, lasts };

  if (!loop && !isCut && !COMPOSITED.test(track.property.name)) {
    // These keep the main thread awake while they run, so they run only while something moves. The rest span
    // their whole window, with the waiting folded into the easing, since each start and end would wake that thread.
    const moves = Math.min(...track.lanes.map((lane) => outermostSpan(lane, -Infinity).end));
    const rests = Math.max(...track.lanes.map((lane) => outermostSpan(lane, Infinity).start));
    start = Math.min(Math.max(start, moves - 1), end);
    end = Math.min(end, rests + 1);
  }
  return { id: `${start} ${end}`, start, length: Math.max(end - start, 1e-3), periodic: false, whole, lasts };
}
