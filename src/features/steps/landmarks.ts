import { occurrences, type Warp } from '../../core/timeline/index.js';

/** A point of the timeline at which something happens. */
export interface Landmark {
  time: number;
  warps: Warp[];
  /** Whether it counts for playback with this sign. */
  counts(sign: number): boolean;
  /** Playback goes by. */
  pass?(sign: number): void;
  /** Playback stops here until the promise settles. */
  hold?(signal: AbortSignal): Promise<unknown>;
}

type Kind = 'pass' | 'hold';
type Met = [time: number, landmark: Landmark];
type Heading = [time: number, sign: number];

const isAt = (heading: Heading | undefined, time: number, sign: number): boolean =>
  heading?.[0] === time && heading[1] === sign;

/** The cues and waits of one playback, and which of them it has dealt with. */
export class Landmarks {
  all: Landmark[] = [];
  /** The time whose waits are over, for playback with that sign. */
  waited?: Heading;
  /** Cues are told up to here. */
  told = 0;
  /** Where the last telling ended, so that a cue on that very time is told once. */
  #lastTold?: Heading;

  /** Those of one kind from `time` on, in the order of travel. */
  ahead(kind: Kind, time: number, sign: number): Met[] {
    return this.#from(kind, time, sign, this.waited);
  }

  /** Tells of the cues between the last telling and `until`. `facing` is the sign to go by if time has not moved. */
  tell(until: number, facing: number): void {
    const sign = Math.sign(until - this.told) || facing;
    const passed = this.#from('pass', this.told, sign, this.#lastTold).filter(([at]) => (until - at) * sign >= 0);
    this.told = until;
    this.#lastTold = [until, sign];
    for (const [, landmark] of passed) landmark.pass!(sign);
  }

  /** Goes on from `time`, and tells of nothing in between. */
  jumpTo(time: number): void {
    this.told = time;
    this.#lastTold = undefined;
  }

  /** Those on `time` itself are left out if that is where `done` stands. */
  #from(kind: Kind, time: number, sign: number, done?: Heading): Met[] {
    const isAhead = (at: number): boolean => (at === time ? !isAt(done, time, sign) : (at - time) * sign > 0);
    return this.all
      .filter((landmark) => landmark[kind] && landmark.counts(sign))
      .flatMap((landmark) =>
        occurrences(landmark.time, landmark.warps, time)
          .filter(isAhead)
          .map((at): Met => [at, landmark]),
      )
      .sort(([a], [b]) => (a - b) * sign);
  }
}
