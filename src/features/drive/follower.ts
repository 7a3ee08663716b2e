import type { Clip } from '../../core/playback/index.js';
import { parseEasing } from '../../core/values/index.js';
import { firstMoveIn, StepConductor } from '../steps/index.js';

export interface Manner {
  /** How long time takes to catch up, in milliseconds. */
  smooth: number;
  snap?: 'steps' | number;
}

/** How long it takes to settle on a stop, to leave one, or to go back to rest, unless `smooth` is longer. */
const SETTLING = 300;

export const lengthOf = ({ timeline }: Clip): number =>
  !timeline ? 0 : isFinite(timeline.duration) ? timeline.duration : timeline.settled;

/**
 * Stands between an input and a clip. Its progress, from 0 to 1, makes one glide at a time towards where the input is or
 * where it settles, so smoothing and snapping cannot fight. It asks for frames only during a glide.
 */
export class Follower {
  progress = 0;
  /** Progress may pass either end, and comes round again. */
  wraps = false;

  #goal = 0;
  #frame = 0;
  /** Until when it is still catching up after leaving a stop or a rest. */
  #catchesUpUntil = 0;
  #isAway = false;

  /** Whether the wait before a step takes none of the input, as in a carousel that also turns by itself. */
  skipsDelays = false;

  /** @param show Is told each time that progress changes. `hasArrived` is true at the end of a glide. */
  constructor(
    private readonly clip: Clip,
    private readonly manner: Manner,
    private readonly show: (hasArrived: boolean) => void,
    signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.stop());
  }

  get isGliding(): boolean {
    return !!this.#frame;
  }

  /** Where it is going, or else where it is. */
  get goal(): number {
    return this.#frame ? this.#goal : this.progress;
  }

  /** The clip's time for the progress. */
  get time(): number {
    return this.timeAt(this.progress);
  }

  timeAt(progress: number): number {
    const part = this.wraps && (progress < 0 || progress > 1) ? progress - Math.floor(progress) : progress;
    const time = (this.clip.rate < 0 ? 1 - part : part) * lengthOf(this.clip);
    // A stop must be met exactly, or the step after it would count as begun.
    const stop = this.#stepEnds().find((end) => Math.abs(end - time) < 1e-6);
    if (stop !== undefined || !time) return stop ?? 0;
    const [start, moves, end] = this.#stepAt(time);
    return moves + ((time - start) * (end - moves)) / (end - start) || 0;
  }

  /** The stops on either side of a place, where they are steps. */
  stepsAround(progress: number): [number, number] {
    if (this.manner.snap !== 'steps') return [-Infinity, Infinity];
    const lap = this.wraps ? Math.floor(progress) : 0;
    const stops = this.stops.map((stop) => stop + lap);
    return [
      stops.findLast((stop) => stop <= progress) ?? -Infinity,
      stops.find((stop) => stop >= progress) ?? Infinity,
    ];
  }

  /** Where it settles, in order. */
  get stops(): number[] {
    const { snap } = this.manner;
    if (typeof snap === 'number') return Array.from({ length: snap + 1 }, (_, step) => step / snap);
    const parts = this.#stepEnds().map((end) => end / lengthOf(this.clip));
    return snap && parts.length
      ? [...new Set([0, ...parts, 1])].map((part) => (this.clip.rate < 0 ? 1 - part : part)).sort((a, b) => a - b)
      : [];
  }

  /** Takes up the clip's own time, which may have moved by playing. */
  takeUp(): void {
    this.stop();
    const { time } = this.clip.playback;
    const [start, moves, end] = this.#stepAt(time);
    const part = (start + (Math.max(time - moves, 0) * (end - start)) / (end - moves)) / lengthOf(this.clip) || 0;
    this.progress = this.clip.rate < 0 ? 1 - part : part;
  }

  /** Goes to a place with no glide and without telling. */
  place(progress: number): void {
    this.stop();
    this.progress = this.nearestStop(progress);
    this.#isAway = this.progress !== progress;
  }

  /** The input has moved. */
  follow(progress: number): void {
    const now = performance.now();
    if (this.#isAway) this.#catchesUpUntil = now + SETTLING;
    this.#isAway = false;
    this.glide(progress, Math.max(this.manner.smooth, this.#catchesUpUntil - now));
  }

  /** The input has come to rest, or has gone and left this place to rest at. */
  settle(progress: number, duration = 0): void {
    const stop = this.nearestStop(progress);
    this.#isAway = stop !== progress;
    if (stop !== this.goal || duration) this.glide(stop, Math.max(duration, this.manner.smooth, SETTLING));
    else if (!this.#frame) this.show(true);
  }

  nearestStop(progress: number): number {
    const lap = this.wraps ? Math.floor(progress) : 0;
    const stops = this.stops.map((stop) => stop + lap);
    return stops.reduce(
      (best, stop) => (Math.abs(stop - progress) < Math.abs(best - progress) ? stop : best),
      stops[0] ?? progress,
    );
  }

  glide(wanted: number, duration: number): void {
    const goal = this.wraps ? wanted : Math.min(Math.max(wanted, 0), 1);
    const from = this.progress;
    const start = performance.now();
    const isUnderWay = !!this.#frame;
    if (isUnderWay && goal === this.#goal && duration) return;
    this.stop();
    this.#goal = goal;
    const { formula } = parseEasing('easeOutCubic');
    const move = (part: number): void => {
      this.progress = part < 1 ? from + (goal - from) * formula(part) : goal;
      this.#frame = part < 1 ? requestAnimationFrame(tick) : 0;
      this.show(part >= 1);
    };
    // An input that moves in every frame starts a glide in every frame, so each must get somewhere in its first.
    const tick = (): void => move((performance.now() - start + (isUnderWay ? 16 : 0)) / duration);
    if (duration <= 0 || goal === from || this.clip.reducesMotion) move(1);
    else this.#frame = requestAnimationFrame(tick);
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  /** A step that goes on by itself is a stop only for a hand, which holds the clip. */
  #stepEnds(): number[] {
    return (StepConductor.find(this.clip.playback)?.steps ?? []).flatMap(({ end, stops }) =>
      (stops || this.skipsDelays) && isFinite(end) ? end : [],
    );
  }

  /** The stretch between two stops that a time lies in, and when in it the first effect moves. */
  #stepAt(time: number): [start: number, moves: number, end: number] {
    const ends = this.skipsDelays ? this.#stepEnds() : [];
    const start = ends.findLast((stop) => stop <= time) ?? 0;
    const end = ends.find((stop) => stop > time) ?? lengthOf(this.clip);
    const moves = ends.length ? firstMoveIn(this.clip.timeline!.placements, start, end) : start;
    return end > start ? [start, moves, end] : [0, 0, end || 1];
  }
}
