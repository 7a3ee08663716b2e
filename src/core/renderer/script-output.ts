import { unwatched } from '../scene/watch.js';
import { isOwnAt } from '../tracks/trace.js';
import type { Track } from '../tracks/track.js';
import { timeLeft, type Moment, type Output } from './output.js';

import { mixAt, stillFor } from '../tracks/sample.js';

/** Writes a value to its target, or with none, puts back what the page had. */
export type Writer = (text?: string) => void;

interface ScriptOptions {
  /** Rewinding to time 0 undoes the track, even when its effect starts there. */
  undoneAtZero?: boolean;
  /** Blends two values. By default numbers and colours blend, and the rest flips halfway. */
  mix?: (from: string, to: string, progress: number) => string;
}

/** Draws a track that Web Animations cannot reach. It asks for frames only while its value moves. */
export class ScriptOutput implements Output {
  #written?: string;

  constructor(
    private readonly track: Track,
    private readonly writer: Writer,
    private readonly options: ScriptOptions = {},
  ) {}

  show(moment: Moment): number {
    const { track } = this;
    const isUndone = this.options.undoneAtZero && !moment.time && moment.duration && moment.rate <= 0;
    this.#write(isUndone || isOwnAt(track, moment.time) ? undefined : mixAt(track, moment.time, this.options.mix));
    return Math.min(stillFor(track, moment), timeLeft(moment));
  }

  release(): void {
    this.#write();
  }

  lift(): () => void {
    const written = this.#written;
    this.#write();
    return () => this.#write(written);
  }

  #write(text?: string): void {
    if (text !== this.#written) unwatched(() => this.writer(text));
    this.#written = text;
  }
}
