import type { Value } from '../properties/index.js';
import { lastAtMost, stretchAt, type Stretch, type Timing } from '../timeline/index.js';
import { tidy } from '../values/index.js';

export interface Movement {
  from: Value;
  to: Value;
}

/** What holds a lane for a while: one movement, or a group with a lane in its own time. */
export type Holder = { timing: Timing } & (
  { movement: Movement } | { stretchAt(outer: Stretch, time: number): Stretch & Movement }
);

/** One value as a function of time. From each start on, its holder decides the value; with none, `base` shows. */
export interface Lane {
  base: Movement;
  starts: number[];
  holders: (Holder | undefined)[];
}

/** A stretch of a movement over which progress is a straight line from `first` to `last`. */
export interface Span extends Movement {
  start: number;
  end: number;
  first: number;
  last: number;
}

/** Looking this far past a time finds what starts there, whatever rounding did to either. */
export const lookahead = (time: number): number => Math.max(1e-6, Math.abs(time) * 1e-14);

/** This runs many times for each track, and mostly before the browser has optimised it, so it spreads no objects. */
export function stretchOfLane(lane: Lane, time: number): Stretch & Movement {
  const index = lastAtMost(lane.starts, time);
  const holder = lane.holders[index];
  let start = lane.starts[index];
  let end = lane.starts[index + 1] ?? Infinity;
  if (!holder) return { from: lane.base.from, to: lane.base.to, start, end, progress: 0, slope: 0 };

  const outer = stretchAt(holder.timing, time);
  const { progress, slope } = outer;
  start = Math.max(start, outer.start);
  end = Math.min(end, outer.end);
  return 'movement' in holder
    ? { from: holder.movement.from, to: holder.movement.to, start, end, progress, slope }
    : holder.stretchAt({ start, end, progress, slope }, time);
}

/** The span that begins at `time`, cut off at `limit`. With no limit, `first` is simply the progress at `time`. */
export function spanAt(lane: Lane, time: number, limit = time): Span {
  const inside = time + lookahead(time);
  const { from, to, progress, slope, end: natural } = stretchOfLane(lane, inside);
  const end = Math.min(Math.max(natural, inside), limit);
  return {
    from,
    to,
    start: time,
    end,
    first: tidy(progress + slope * (time - inside)),
    last: tidy(progress + slope * (end - inside)),
  };
}

/** The value that a span rests on, if it rests on either end. */
export function restingValue({ from, to, first, last }: Span): Value | undefined {
  if (from === to) return from;
  return first !== last ? undefined : first === 0 ? from : first === 1 ? to : undefined;
}

/** The span that lasts for ever, before everything (`-Infinity`) or after it (`Infinity`). */
export function outermostSpan(lane: Lane, side: number): Span {
  const { from, to, start, end, progress } = stretchOfLane(lane, side);
  return { from, to, start, end, first: progress, last: progress };
}

/** A lane that never changes. */
export const stillLane = (value: Value): Lane => ({
  base: { from: value, to: value },
  starts: [-Infinity],
  holders: [undefined],
});

export const isStillLane = ({ holders }: Lane): boolean => holders.length === 1 && !holders[0];
