import type { Track } from '../tracks/index.js';
import { AnimationOutput } from './animation-output.js';
import type { Level } from './levels.js';
import type { Moment, Output } from './output.js';
import { ScriptOutput } from './script-output.js';
import { Stack } from './stack.js';

/** What the entries of one renderer share. */
export interface RendererState {
  /** Absent for a passing trial, which combines with nothing. */
  level?: Level;
  /** The latest moment that it was given. */
  moment?: Moment;
  withheld: Set<Track>;
}

let outputsMade = 0;

/** The tracks that one output draws, but for those that are in a stack. Only an `AnimationOutput` has more than one. */
export class Entry {
  readonly target: Element;
  /** The document timeline's time at which it needs the next `show`. */
  due = 0;
  /** The browser stacks animations in this order. */
  made = ++outputsMade;
  isLifted = false;
  stacks?: Map<Track, Stack>;
  #output: Output;
  #drawn: Track[];

  constructor(
    public tracks: Track[],
    readonly renderer: RendererState,
    private readonly makeOutput: (tracks: Track[]) => Output,
  ) {
    this.target = tracks[0].target;
    this.#output = makeOutput((this.#drawn = tracks));
  }

  /** The tracks that are not withheld. */
  get active(): Track[] {
    return this.tracks.filter((track) => !this.renderer.withheld.has(track));
  }

  show(moment: Moment): void {
    let lasts = this.#drawn.length ? this.#output.show(moment) : Infinity;
    for (const [track, stack] of this.stacks ?? []) {
      stack.draw();
      lasts = Math.min(lasts, stack.lastsFor(track, moment));
      this.renderer.level!.stacked?.();
    }
    this.due = moment.rate ? moment.now + lasts / Math.abs(moment.rate) : Infinity;
  }

  /** Has its output draw the tracks that are left to it. Returns whether those have changed. */
  regroup(): boolean {
    const before = this.#drawn;
    const drawn = this.active.filter((track) => !this.stacks?.has(track));
    if (drawn.length === before.length && drawn.every((track, index) => track === before[index])) return false;
    this.#drawn = drawn;
    this.due = 0;
    if (!drawn.length) this.#output.release();
    else if (this.#output instanceof AnimationOutput) this.#output.draw(drawn);
    // A writer remembers what the page had when it was made.
    else if (this.#output instanceof ScriptOutput) this.#output = this.makeOutput(drawn);
    return true;
  }

  /** Puts its animation above all others. */
  raise(): void {
    if (!(this.#output instanceof AnimationOutput)) return;
    this.#output.release();
    this.#output = this.makeOutput(this.#drawn.length ? this.#drawn : this.tracks);
    this.made = ++outputsMade;
    this.redraw();
  }

  /** Shows the latest moment again, after a change that its own playback does not know of. */
  redraw(): void {
    if (this.renderer.moment) this.show(this.renderer.moment);
  }

  release(): void {
    this.#output.release();
  }

  /** Its output steps aside. Returns the way back. */
  lift(): () => void {
    const restore = this.#drawn.length ? this.#output.lift() : undefined;
    this.isLifted = true;
    return () => {
      this.isLifted = false;
      restore?.();
    };
  }
}
