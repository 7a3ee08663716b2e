/** Where a timeline's steps stop, as seen from a time and in a direction. */
import type { Placement } from '../../core/timeline/index.js';
import { firstMoveIn } from './first-move.js';

/** A time, so many times round a loop from now. */
export interface LapTime {
  time: number;
  laps: number;
}

/** A timeline, as it is now played. */
interface Course {
  steps: { end: number; stops: boolean }[];
  placements: Placement[];
  duration: number;
  goesRound: boolean;
}

export class Stops {
  /** In rising order. */
  readonly times: number[];

  /** @param isTurn Whether each step counts, even one with `auto-next`. */
  constructor(
    private readonly course: Course,
    isTurn = false,
  ) {
    this.times = course.steps.flatMap(({ end, stops }) => (stops || isTurn ? end : [])).sort((a, b) => a - b);
  }

  /** The two ends count too. It is `time` itself if there is none. */
  beyond(time: number, sign: number): number {
    const { duration, steps } = this.course;
    const last = isFinite(duration) ? duration : (steps.findLast(({ end }) => isFinite(end))?.end ?? 0);
    const stops = [0, ...this.times, last].sort((a, b) => (a - b) * sign);
    return stops.find((stop) => (stop - time) * sign > 0) ?? time;
  }

  /** In a loop the stops go round, and the two ends are one stop or none. */
  placeBeyond({ time, laps }: LapTime, sign: number): LapTime {
    const { goesRound, duration } = this.course;
    if (!goesRound || !this.times.length || !isFinite(duration)) return { time: this.beyond(time, sign), laps };
    const fromStart = this.times.at(-1) === duration ? [0, ...this.times.slice(0, -1)] : [...this.times];
    const stops = sign < 0 ? fromStart.reverse() : this.times;
    const beyond = stops.find((stop) => (stop - time) * sign > 0);
    return beyond === undefined ? { time: stops[0], laps: laps + sign } : { time: beyond, laps };
  }

  /** The step that playback is going through: where it starts, and where it first moves. */
  waitAt(time: number, sign: number): [start: number, moves: number] {
    const isBehind = (end: number): boolean => end < time || (end === time && sign > 0);
    const start = this.times.findLast(isBehind) ?? 0;
    return [start, firstMoveIn(this.course.placements, start, this.times.find((end) => !isBehind(end)) ?? start)];
  }

  /** Where a wait that playback is in comes to an end. It is `time` itself if there is none. */
  pastWait(time: number, sign: number): number {
    const [start, moves] = this.waitAt(time, sign);
    if (sign > 0) return Math.max(time, moves);
    return time <= moves ? start : time;
  }
}
