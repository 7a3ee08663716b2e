import { translate } from '../../core/properties/index.js';
import {
  CLIP_LEVEL,
  documentTime,
  Renderer,
  timeAt,
  timeLeft,
  type Level,
  type Moment,
  type Output,
} from '../../core/renderer/index.js';
import { unwatched } from '../../core/scene/index.js';
import { stretchOfLane, type Track } from '../../core/tracks/index.js';
import { mixQuantities } from '../../core/values/index.js';
import { layOut, type Belt, type Mode } from './belt.js';
import { fill } from './copies.js';

/** Where a belt stood when it was last taken apart. */
interface Standing {
  shift: number;
  time: number;
}

const standings = new WeakMap<Element, Standing>();

/** It builds on no clip, but a reaction on one of its items builds on it. */
const LEVEL: Level = { ...CLIP_LEVEL, combines: true };

/** Draws one track on every child of a target and on their copies, each with an animation for the compositor. */
export class MarqueeOutput implements Output {
  #mode?: Mode;
  #undo?: () => void;
  #copies?: AbortController;
  #renderer?: Renderer;
  #shown?: Moment;
  /** How far its time is ahead of the clip's. */
  #lead = 0;

  constructor(
    private readonly track: Track,
    private readonly belt: Belt,
    private readonly isUpright: boolean,
    private readonly modeAt: (moment: Moment) => Mode,
  ) {}

  show(moment: Moment): number {
    const mode = this.modeAt(moment);
    if (mode !== this.#mode) {
      this.release();
      unwatched(() => this.#build(mode));
      this.#lead = this.#leadAt(moment);
    }
    if (!moment.time) this.#lead = 0;
    this.#shown = moment;
    const due = this.#renderer?.show({ ...moment, time: moment.time + this.#lead }, true) ?? Infinity;
    return Math.min(timeLeft(moment), (due - moment.now) * Math.abs(moment.rate) || Infinity);
  }

  release(): void {
    if (this.#shown && this.#mode === 'run') {
      const time = timeAt(this.#shown, documentTime());
      standings.set(this.track.target, { time, shift: this.#shiftAt(time + this.#lead) });
    }
    this.#renderer?.dispose();
    this.#copies?.abort();
    if (this.#undo) unwatched(this.#undo);
    this.#mode = this.#undo = this.#renderer = this.#shown = undefined;
  }

  /** It changes none of the target's own values that an effect could start from. */
  lift(): () => void {
    return () => {};
  }

  #spanAt(time: number): ReturnType<typeof stretchOfLane> {
    return stretchOfLane(this.track.lanes[Number(this.isUpright)], time);
  }

  #shiftAt(time: number): number {
    const { from, to, progress } = this.#spanAt(time);
    return parseFloat(mixQuantities(from.text, to.text, progress));
  }

  /** When an item changes, so does the length of a lap. The belt goes on from where it stood, and not from where all its laps would now have led. */
  #leadAt({ time, duration }: Moment): number {
    const standing = standings.get(this.track.target);
    if (!standing || duration < Infinity || Math.abs(standing.time - time) > 1) return 0;
    const { from, to, slope } = this.#spanAt(time);
    const speed = slope * (parseFloat(to.text) - parseFloat(from.text));
    const lap = 1 / slope;
    return ((((standing.shift - this.#shiftAt(time)) / speed) % lap) + lap) % lap || 0;
  }

  #build(mode: Mode): void {
    const { track, belt, isUpright } = this;
    this.#mode = mode;
    this.#undo = layOut(track.target, isUpright, mode);
    if (mode !== 'run' || !belt.sets) return;
    this.#copies = new AbortController();
    const items = fill(track.target, belt, isUpright, this.#copies.signal);
    this.#renderer = new Renderer(
      items.map((target) => ({ ...track, target, property: translate })),
      LEVEL,
    );
  }
}
