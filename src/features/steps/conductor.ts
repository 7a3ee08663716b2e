import type { Conducted, Conductor, Playback } from '../../core/playback/index.js';
import { emit } from '../../core/scene/index.js';
import { HAIR, type Placement } from '../../core/timeline/index.js';
import { Landmarks, type Landmark } from './landmarks.js';
import { fault } from './messages.js';
import { Stops, type LapTime } from './stops.js';

/** The `detail` of `mc-step`. Before the first step, `index` is -1. */
export interface StepDetail {
  index: number;
  name: string;
  description: string;
}

/** The `detail` of `mc-cue`. */
export interface CueDetail {
  name: string;
  direction: 'forward' | 'backward';
}

export interface Step extends StepDetail {
  start: number;
  end: number;
  stops: boolean;
}

/** Where playback has been asked to stop. */
interface Goal extends LapTime {
  /** A carousel's turn counts each step as a slide, even with `auto-next`, and leaves out the wait before it moves. */
  isTurn?: boolean;
}

/** How much faster steps go by when the reader has pressed past them. */
const HURRY = 4;

/** The time that playback with this sign comes to first. It is infinite if there is none. */
const firstReached = (times: number[], sign: number): number => sign * Math.min(...times.map((at) => at * sign));

/** Stops one playback at its steps and waits, and tells of its cues. It outlasts recompiles. */
export class StepConductor implements Conductor {
  steps: Step[] = [];
  readonly landmarks = new Landmarks();
  placements: Placement[] = [];
  /** Where its events come from. */
  element?: Element;
  /** A stretch that playback repeats. */
  range?: [start: number, end: number];
  current = -1;

  /** The stop that `next` and `previous` have asked for, and the speed to go on at. */
  #goal?: Goal & { rate: number };
  #limit?: number;
  #wasMoving = false;
  #holding?: { sign: number; abort: AbortController };
  #cancelAlarm?: () => void;
  #busy = false;
  #turns = 0;

  static of(playback: Playback): StepConductor {
    return StepConductor.find(playback) ?? new StepConductor(playback);
  }

  static find({ conductor }: Playback): StepConductor | undefined {
    return conductor instanceof StepConductor ? conductor : undefined;
  }

  private constructor(private readonly playback: Playback) {
    this.landmarks.told = playback.time;
    playback.conductWith(this);
    playback.watch((before) => this.#observe(before));
  }

  get #sign(): number {
    return this.playback.rate < 0 ? -1 : 1;
  }

  #stops(isTurn?: boolean): Stops {
    const { steps, placements, range } = this;
    const { duration, loop } = this.playback;
    return new Stops({ steps, placements, duration, goesRound: loop && !range }, isTurn);
  }

  /** The next time at which playback must not go on by itself. `before` is its time before the latest change. */
  limit(before: number): number | undefined {
    const { time, paused } = this.playback;
    const sign = this.#sign;
    if (time !== before) this.landmarks.waited = undefined;
    const stops = this.#stopsOnTheWay(sign);
    const turn = this.#turningPoint(sign);
    const times = [
      ...stops.filter((stop) => (stop - time) * sign > 0),
      ...this.landmarks.ahead('hold', time, sign).map(([at]) => at),
      ...(turn !== undefined && isFinite(turn) ? [sign * Math.max(sign * turn, sign * time)] : []),
    ];
    this.#limit = times.length && !paused ? firstReached(times, sign) : undefined;
    return this.#limit;
  }

  next(clip: Conducted): void {
    this.#moveOn(clip, 1);
  }

  previous(clip: Conducted): void {
    this.#moveOn(clip, -1);
  }

  /** A step by its name, or by its number from 1. */
  stepNamed(name: string | number): Step | undefined {
    const wanted = String(name).trim().toLowerCase();
    return this.steps.find((known) => wanted && known.name.toLowerCase() === wanted) ?? this.steps[Number(wanted) - 1];
  }

  /** The time that it has been asked to stop at, while it is on its way there. */
  get destination(): number | undefined {
    return this.#goal?.time;
  }

  /** Plays to a time, forwards or back. In a loop it takes the shorter way round. */
  turnTo(clip: Conducted, time: number): void {
    const { loop, duration } = this.playback;
    const gap = time - this.playback.time;
    const laps = loop && isFinite(duration) && Math.abs(gap) > duration / 2 ? -Math.sign(gap) : 0;
    this.#headFor(clip, { time, laps, isTurn: true });
  }

  goTo(clip: Conducted, name: string | number = ''): void {
    const step = this.stepNamed(name);
    const names = this.steps.map((known) => known.name);
    if (!step) return clip.complain(fault('unknownStep', String(name), names));
    // The very start of a step is still the end of the one before.
    this.playback.seek(step.start && step.start + HAIR / 2);
    this.#headFor(clip, { time: this.#stops().beyond(step.start, 1), laps: 0 });
  }

  /** Jumps to the next stop, for a reader who prefers reduced motion. Returns false if there are no steps. */
  skip(): boolean {
    if (this.steps.length) this.#stopAt(this.#goal?.time ?? this.#stops().beyond(this.playback.time, this.#sign));
    return this.steps.length > 0;
  }

  /** Where playback comes round again, if it must be caught there: at the end of a range, or of a loop that has stops. */
  #turningPoint(sign: number): number | undefined {
    const { duration, loop } = this.playback;
    if (this.range) return this.range[Number(sign > 0)];
    const isConducted = this.landmarks.all.length > 0 || this.steps.length > 0;
    if (loop && duration && isConducted) return sign > 0 ? duration : 0;
  }

  /** With a goal, these are where playback must change its pace: there, at the stop before, and around a turn's waits. */
  #stopsOnTheWay(sign: number): number[] {
    const goal = this.#goal;
    if (!goal) return sign > 0 ? this.#stops().times : [];
    const stops = this.#stops(goal.isTurn);
    const waits = goal.isTurn ? [...stops.times, ...stops.waitAt(this.playback.time, sign)] : [];
    return [...waits, ...[goal, stops.placeBeyond(goal, -sign)].flatMap(({ time, laps }) => (laps ? [] : time))];
  }

  /** A loop with no stop turns by itself, and is turned by one slide. */
  #moveOn(clip: Conducted, sign: number): void {
    const { time, loop } = this.playback;
    const isTurn = loop && !this.#stops().times.length;
    const stops = this.#stops(isTurn);
    const from = this.#goal ?? { time: isTurn ? stops.pastWait(time, -1) : time, laps: 0 };
    this.#headFor(clip, { ...stops.placeBeyond(from, sign), isTurn });
  }

  #headFor(clip: Conducted, place: Goal): void {
    const { playback } = this;
    const rate = Math.abs(clip.rate) || 1;
    this.#goal = { ...place, rate };
    if (clip.reducesMotion || (place.time === playback.time && !place.laps)) return this.#stopAt(place.time);
    this.#quietly(() => {
      this.#pace();
      if (this.#goal) playback.play();
    });
  }

  /** Hurries through all but the last step on the way to the goal, and comes round at either end. */
  #pace(): void {
    const { playback } = this;
    const { time, duration } = playback;
    const goal = this.#goal!;
    const sign = Math.sign(goal.laps || goal.time - time);
    const comesRound = !!goal.laps && time === (sign > 0 ? duration : 0);
    const stops = this.#stops(goal.isTurn);
    const onwards = goal.isTurn ? stops.pastWait(time, sign) : time;
    if (comesRound || onwards !== time) {
      if (comesRound) goal.laps -= sign;
      playback.seek(comesRound ? duration - time : onwards);
      return !goal.laps && goal.time === playback.time ? this.#stopAt(goal.time) : this.#pace();
    }
    const next = stops.placeBeyond({ time, laps: 0 }, sign);
    playback.setRate(sign * goal.rate * (next.time === goal.time && next.laps === goal.laps ? 1 : HURRY));
    playback.refresh();
  }

  #stopAt(time: number): void {
    const { playback } = this;
    this.#quietly(() => {
      if (time >= playback.duration && this.#sign > 0) playback.finish();
      else playback.pause();
      if (playback.time !== time) playback.seek(time);
      if (this.#goal) playback.setRate(this.#goal.rate);
      this.#goal = undefined;
    });
  }

  /** Makes several changes, and looks at the result only once. */
  #quietly(change: () => void): void {
    const wasBusy = this.#busy;
    this.#busy = true;
    try {
      change();
    } finally {
      this.#busy = wasBusy;
    }
    this.landmarks.told = this.playback.time;
    this.#observe();
  }

  #observe(before?: number): void {
    if (this.#busy) return;
    const { playback, landmarks } = this;
    const { time, speed } = playback;
    this.#cancelAlarm?.();
    const turn = ++this.#turns;
    const jumped = before !== undefined && before !== time;
    if ((jumped || playback.paused) && this.#goal) {
      const { rate } = this.#goal;
      this.#goal = undefined;
      return this.#quietly(() => {
        playback.setRate(rate);
        playback.refresh();
      });
    }
    if (this.#holding && (jumped || this.#holding.sign !== this.#sign)) return this.#holding.abort.abort();

    const wasMoving = this.#wasMoving;
    this.#wasMoving = !!speed;
    if (jumped) {
      // What was passed just before the jump still counts.
      if (wasMoving) landmarks.tell(before, this.#sign);
      landmarks.jumpTo(time);
    }
    // Scrolling moves time with no playing.
    if (speed || (wasMoving && !jumped) || (playback.isDriven && time !== landmarks.told))
      landmarks.tell(time, this.#sign);
    this.#announce();
    // A listener that changed playback has been through here already.
    if (turn !== this.#turns || !speed) return;
    if (time === this.#limit) return this.#reach(time);

    const sign = this.#sign;
    const starts = this.steps.flatMap(({ start }) => ((start - time) * speed >= 0 ? start + sign : []));
    const cues = landmarks.ahead('pass', time, sign).flatMap(([at]) => (at === time ? [] : at));
    const next = firstReached([this.#limit ?? [], cues.slice(0, 1), starts].flat(), sign);
    // Playback tells its observers whenever it wakes, so the alarm itself has nothing to do.
    if (isFinite(next)) this.#cancelAlarm = playback.setAlarm(next, () => {});
  }

  #announce(): void {
    const { time } = this.playback;
    const index = this.steps.findLastIndex(({ start }) => start < time);
    if (index === this.current) return;
    this.current = index;
    const { name = '', description = '' } = this.steps[index] ?? {};
    if (this.element) emit(this.element, 'step', { index, name, description });
  }

  #isStop(time: number): boolean {
    return this.#goal
      ? this.#goal.time === time && !this.#goal.laps
      : this.#sign > 0 && this.#stops().times.includes(time);
  }

  #reach(time: number): void {
    const { playback, range } = this;
    const sign = this.#sign;
    const holds = this.landmarks.ahead('hold', time, sign).flatMap(([at, landmark]) => (at === time ? landmark : []));
    if (holds.length) return this.#hold(time, holds);
    if (this.#isStop(time)) return this.#stopAt(time);
    if (this.#goal) return this.#quietly(() => this.#pace());
    const [start, end] = range ?? [0, playback.duration];
    playback.seek(sign > 0 ? start : end);
  }

  #hold(time: number, landmarks: Landmark[]): void {
    const abort = new AbortController();
    const sign = this.#sign;
    const isStop = this.#isStop(time);
    this.#holding = { sign, abort };
    const release = this.playback.hold();
    abort.signal.addEventListener('abort', () => {
      const isStill = this.playback.time === time && this.#sign === sign;
      this.#holding = undefined;
      if (isStill) this.landmarks.waited = [time, sign];
      else this.landmarks.told = this.playback.time;
      if (isStill && isStop) this.#stopAt(time);
      release();
    });
    void Promise.allSettled(landmarks.map((landmark) => landmark.hold!(abort.signal))).then(() => abort.abort());
  }

  /** Gives up a wait, for a clip that has left the page. */
  letGo(): void {
    this.#holding?.abort.abort();
  }
}
