/** Which of the clip's times the output shows at each of its own. */
import { Failure } from '../failure.js';
import type { Facts, FrameTimes } from '../page/protocol.js';
import type { Job } from './job.js';

/** From `start` in the output, the clip goes from one time to another. In a hold, the two are the same. */
export interface Shot {
  start: number;
  length: number;
  from: number;
  to: number;
}

const ROUNDING = 1e-6;

function piecesOf({ duration = Infinity, loops, stops, rate }: Facts, from: number, to: number, hold: number): Shot[] {
  const lap = loops && duration ? duration : Infinity;
  const spans: [from: number, to: number, length: number][] = [];
  for (let time = from; time < to - ROUNDING;) {
    const within = lap === Infinity ? time : time - Math.floor(time / lap + ROUNDING) * lap;
    const stop = hold ? stops.find((at) => at > within + ROUNDING) : undefined;
    const step = Math.min((stop ?? Infinity) - within, lap - within, to - time);
    spans.push([within, within + step, step / Math.abs(rate)]);
    if (Math.abs(within + step - stop!) < ROUNDING) spans.push([stop!, stop!, hold]);
    time += step;
  }
  let start = 0;
  return (rate < 0 ? spans.reverse().map(([a, b, length]) => [b, a, length]) : spans).map(([a, b, length]) => ({
    start: (start += length) - length,
    length,
    from: a,
    to: b,
  }));
}

export class Reel {
  readonly pieces: Shot[];
  readonly count: number;
  /** The latest of the clip's times that it shows. */
  readonly until: number;
  readonly #from: number;

  constructor(
    private readonly facts: Facts,
    private readonly job: Job,
  ) {
    const { duration, loops } = facts;
    const isStill = job.format === 'still';
    const from = (this.#from = isStill ? (job.at ?? facts.poster) : (job.from ?? 0));
    const to = isStill ? from : (job.to ?? duration);
    if (to === undefined) throw new Failure('This clip never ends. Say where to stop, like --to 5s.');
    if (!isStill && to <= from)
      throw new Failure(
        duration
          ? `--from is at or after the clip's end, ${duration} ms.`
          : 'This clip takes no time. Make a still with -o still.png, or give --to.',
      );
    const at = loops && duration && from > duration ? from % duration : from;
    this.pieces = isStill
      ? [{ start: 0, length: 1, from: at, to: at }]
      : piecesOf({ ...facts, rate: facts.rate || 1 }, from, to, job.hold);
    const last = this.pieces.at(-1)!;
    // A GIF that stops has one more frame, to rest on the very end.
    this.count = Math.max(Math.ceil(((last.start + last.length) * job.fps) / 1000 - ROUNDING), 1) + Number(!!job.loops);
    this.until = Math.max(...this.pieces.flatMap((piece) => [piece.from, piece.to]));
  }

  /** The frames before the first, which are passed through and not kept. They have numbers below 0. */
  get lead(): number {
    return Math.floor((this.#from * this.job.fps) / 1000);
  }

  momentOf(frame: number): FrameTimes {
    const at = (frame * 1000) / this.job.fps;
    const elapsed = this.#from + at;
    if (frame < 0) return [this.facts.loops && this.facts.duration ? elapsed % this.facts.duration : elapsed, elapsed];
    const { start, length, from, to } = this.pieces.findLast((piece) => piece.start <= at + ROUNDING)!;
    return [Math.max(from + (to - from) * Math.min((at - start) / length, 1), 0), elapsed];
  }
}
