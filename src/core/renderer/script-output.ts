import type { Scripting, Writer } from '../properties/index.js';
import { unwatched } from '../scene/index.js';
import { isOwnAt, mixAt, stillFor, type Track } from '../tracks/index.js';
import { scriptingOf } from './fold.js';
import { timeLeft, type Moment, type Output } from './output.js';

export const isUndone = ({ property }: Track, { time, duration, rate }: Moment): boolean =>
  !!scriptingOf(property)?.undoneAtZero && !time && !!duration && rate <= 0;

/** Draws a track that Web Animations cannot reach. It asks for frames only while its value moves. */
export class ScriptOutput implements Output {
  readonly #writer: Writer;
  #written?: string;

  constructor(
    private readonly track: Track,
    private readonly scripting: Scripting,
  ) {
    this.#writer = scripting.writerOf(track.target);
  }

  show(moment: Moment): number {
    const { track } = this;
    this.#write(
      isUndone(track, moment) || isOwnAt(track, moment.time)
        ? undefined
        : mixAt(track, moment.time, this.scripting.mix),
    );
    return Math.min(stillFor(track, moment), timeLeft(moment));
  }

  release(): void {
    if (!this.scripting.stays) this.#write();
  }

  lift(): () => void {
    if (this.scripting.stays) return () => {};
    const written = this.#written;
    this.#write();
    return () => this.#write(written);
  }

  #write(text?: string): void {
    if (text !== this.#written) unwatched(() => this.#writer(text));
    this.#written = text;
  }
}
