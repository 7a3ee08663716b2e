/** Groups that bend their children's time: by repeating, easing or reversing it. */
import type { Stretch, Timing } from '../timeline/index.js';
import { lookahead, stretchOfLane, type Holder, type Lane, type Movement } from './lane.js';

function stretchThrough(lane: Lane, length: number, outer: Stretch, time: number): Stretch & Movement {
  const { start, end } = outer;
  const speed = outer.slope * length;
  const local = outer.progress * length;
  if (!speed) {
    // A group that rests at its beginning has not done anything yet; elsewhere, it has done what starts there.
    const resting = stretchOfLane(lane, outer.progress > 0 ? local + lookahead(local) : -1);
    return { ...resting, start, end, progress: resting.progress - resting.slope * lookahead(local), slope: 0 };
  }
  const inner = stretchOfLane(lane, local);
  const edges = [inner.start, inner.end].map((edge) => time + (edge - local) / speed);
  return {
    ...inner,
    start: Math.max(start, Math.min(...edges)),
    end: Math.min(end, Math.max(...edges)),
    slope: inner.slope * speed,
  };
}

/** Holds a lane with another, whose own time runs from 0 to `length`. */
export function warpHolder(timing: Timing, lane: Lane, length: number): Holder {
  return { timing, stretchAt: (outer, time) => stretchThrough(lane, length, outer, time) };
}
