import { LINEAR, type Easing } from '../values/index.js';

/** When something runs, with its playback rate already applied. */
export interface Timing {
  start: number;
  delay: number;
  duration: number;
  hiatus: number;
  repeats: number;
  alternate: boolean;
  reversed: boolean;
  easing: Easing;
  /** False when the result is dropped at the end. */
  keep: boolean;
}

/** A group that repeats, eases, reverses or drops its result, and so bends its children's time. */
export interface Warp {
  timing: Timing;
  /** The length of its content, in the children's time. */
  length: number;
}

/** A stretch of time over which progress follows a straight line. */
export interface Stretch {
  start: number;
  end: number;
  /** The progress at the time that was asked for. */
  progress: number;
  /** Progress per millisecond. */
  slope: number;
}

export function cycleOf({ delay, duration, hiatus }: Timing): number {
  return delay + duration + hiatus;
}

export function endOf(timing: Timing): number {
  // No repeats of nothing take any time, not even infinitely many.
  return timing.start + (cycleOf(timing) * timing.repeats || 0);
}

/** The index of the last entry that is at most `value`, or 0. */
export function lastAtMost(sorted: number[], value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The stretch around `elapsed`, in the time of one repeat. */
function stretchOfRepeat(timing: Timing, repeat: number, elapsed: number): Stretch {
  const { delay, duration, easing } = timing;
  const { xs, ys } = easing;
  const backwards = timing.reversed !== (timing.alternate && repeat % 2 === 1);
  if (elapsed < delay) return { start: 0, end: delay, progress: ys.at(backwards ? -1 : 0)!, slope: 0 };
  if (elapsed >= delay + duration)
    return { start: delay + duration, end: cycleOf(timing), progress: ys.at(backwards ? 0 : -1)!, slope: 0 };

  const fraction = (elapsed - delay) / duration;
  const x = backwards ? 1 - fraction : fraction;
  const index = lastAtMost(xs, Math.min(x, 1 - 1e-16));
  const left = xs[index];
  const right = xs[index + 1];
  const gradient = (ys[index + 1] - ys[index]) / (right - left);
  return {
    start: delay + duration * (backwards ? 1 - right : left),
    end: delay + duration * (backwards ? 1 - left : right),
    progress: ys[index] + gradient * (x - left),
    slope: (backwards ? -gradient : gradient) / duration,
  };
}

/** The stretch around `time`. It costs the same however many repeats there are. */
export function stretchAt(timing: Timing, time: number): Stretch {
  const { start, repeats } = timing;
  const cycle = cycleOf(timing);
  const end = endOf(timing);
  if (time < start)
    return { start: -Infinity, end: start, progress: stretchOfRepeat(timing, 0, -1).progress, slope: 0 };
  if (time >= end) {
    const last = Math.ceil(repeats) - 1;
    const { progress } = stretchOfRepeat(timing, last, repeats % 1 ? (repeats - last) * cycle : Infinity);
    return { start: end, end: Infinity, progress, slope: 0 };
  }
  const repeat = Math.floor((time - start) / cycle);
  const origin = start + repeat * cycle;
  const stretch = stretchOfRepeat(timing, repeat, time - origin);
  stretch.start += origin;
  stretch.end = Math.min(stretch.end + origin, end);
  return stretch;
}

/** When progress first reaches `goal`. A reversed timing has reached everything from its first move. */
export function firstReaching({ start, delay, duration, reversed, easing: { xs, ys } }: Timing, goal: number): number {
  const index = ys.findIndex((y) => y >= goal);
  if (reversed || !index) return start + delay;
  if (index < 0) return start + delay + duration;
  const part = (goal - ys[index - 1]) / (ys[index] - ys[index - 1]);
  return start + delay + duration * (xs[index - 1] + part * (xs[index] - xs[index - 1]));
}

/** The timing of a change that happens at once, when its effect starts to move or when it ends. */
export function instantOf(timing: Timing, moment: 'start' | 'end'): Timing {
  const end = endOf(timing);
  const start = moment === 'end' ? end : timing.start + timing.delay;
  const keep = timing.keep || moment === 'end' || !isFinite(end);
  return {
    start,
    delay: 0,
    duration: 0,
    hiatus: keep ? 0 : end - start,
    repeats: 1,
    alternate: false,
    reversed: false,
    easing: LINEAR,
    keep,
  };
}
