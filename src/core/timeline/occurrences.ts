import { cycleOf, endOf, firstReaching, type Warp } from './timing.js';

/** Inside nested repeats, only this many occurrences of a time count in each repeat of the outermost. */
const MOST = 1000;

/** When one repeat of a warp is at `time` of its content. */
function inRepeat({ timing, length }: Warp, repeat: number, time: number): number {
  const moves = timing.start + timing.delay;
  const elapsed = firstReaching({ ...timing, reversed: false }, time / length || 0) - moves;
  const backwards = timing.reversed !== (timing.alternate && repeat % 2 === 1);
  return moves + repeat * cycleOf(timing) + (backwards ? timing.duration - elapsed : elapsed);
}

function inRepeats(warp: Warp, first: number, count: number, times: number[]): number[] {
  const repeats = Array.from(
    { length: Math.max(Math.min(count, Math.ceil(warp.timing.repeats) - first), 0) },
    (_, index) => first + index,
  );
  return repeats
    .flatMap((repeat) => times.map((time) => inRepeat(warp, repeat, time)))
    .filter((time) => time <= endOf(warp.timing));
}

/** The timeline's times for a `time` inside some warps. Of the outermost repeats, only those around `near` are listed. */
export function occurrences(time: number, [outermost, ...inner]: Warp[], near = 0): number[] {
  if (!outermost) return [time];
  const times = inner.reduceRight((found, warp) => inRepeats(warp, 0, Math.ceil(MOST / found.length), found), [time]);
  const { timing } = outermost;
  const repeat = Math.min(Math.floor((near - timing.start) / cycleOf(timing)) || 0, Math.ceil(timing.repeats) - 1);
  return inRepeats(outermost, Math.max(repeat - 1, 0), 3, times);
}
