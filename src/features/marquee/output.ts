import { cssProperty } from '../../core/properties/index.js';
import { AnimationOutput, timeLeft, type Moment, type Output } from '../../core/renderer/index.js';
import { unwatched } from '../../core/scene/index.js';
import type { Track } from '../../core/tracks/index.js';
import { layOut, type Belt, type Mode } from './belt.js';
import { fill } from './copies.js';

/** Draws one track on every child of a target and on their copies, each with an animation for the compositor. */
export class MarqueeOutput implements Output {
  #mode?: Mode;
  #undo?: () => void;
  #copies?: AbortController;
  #outputs: Output[] = [];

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
    }
    return this.#outputs.reduce((least, output) => Math.min(least, output.show(moment)), timeLeft(moment));
  }

  release(): void {
    for (const output of this.#outputs.splice(0)) output.release();
    this.#copies?.abort();
    if (this.#undo) unwatched(this.#undo);
    this.#mode = this.#undo = undefined;
  }

  /** It changes none of the target's own values that an effect could start from. */
  lift(): () => void {
    return () => {};
  }

  #build(mode: Mode): void {
    const { track, belt, isUpright } = this;
    this.#mode = mode;
    this.#undo = layOut(track.target, isUpright, mode);
    if (mode !== 'run' || !belt.sets) return;
    const property = cssProperty('translate');
    this.#copies = new AbortController();
    this.#outputs = fill(track.target, belt, isUpright, this.#copies.signal).map(
      (target) => new AnimationOutput([{ ...track, target, property }], 1),
    );
  }
}
