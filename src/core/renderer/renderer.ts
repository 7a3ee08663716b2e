import type { Track } from '../tracks/track.js';
import { AnimationOutput } from './animation-output.js';
import type { Moment, Output } from './output.js';
import { SampledOutput } from './sampled-output.js';
import { ScriptOutput } from './script-output.js';

/** Waking the main thread restyles every running animation, so each track adds this many ms to the wait for letting go. */
const PATIENCE_PER_TRACK = 5;

const outputsByTarget = new WeakMap<Element, Map<Output, Track>>();

/** The tracks that any timeline has on a target. */
export const tracksOn = (target: Element): Track[] => [...(outputsByTarget.get(target)?.values() ?? [])];

/** These are told of tracks that have just got an output. The browser stacks it above all the earlier ones. */
export const stackWatchers = new Set<(tracks: Track[]) => void>();

/** Keeps one clip from taking another's animation for a target's own value. */
export function undisturbed(uses: { target: Element }[], read: () => void): void {
  const restorers = [...new Set(uses.map(({ target }) => target))]
    .flatMap((target) => [...(outputsByTarget.get(target)?.keys() ?? [])])
    .map((output) => output.lift());
  try {
    read();
  } finally {
    for (const restore of restorers) restore();
  }
}

function outputOf(track: Track, patience: number): Output {
  const { output } = track.property;
  if (!output) return new AnimationOutput(track, patience);
  if (output === 'samples') return new SampledOutput(track, patience);
  return typeof output === 'function' ? output(track) : new ScriptOutput(track, output);
}

/** Shows a set of tracks at whatever moment it is given. It keeps no time of its own. */
export class Renderer {
  readonly #outputs = new Map<Track, { output: Output; due: number; isWithheld?: boolean }>();

  constructor(tracks: Track[]) {
    this.add(tracks);
  }

  add(tracks: Track[]): void {
    const patience = (this.#outputs.size + tracks.length) * PATIENCE_PER_TRACK;
    for (const track of tracks) {
      const { target } = track;
      const output = outputOf(track, patience);
      outputsByTarget.set(target, (outputsByTarget.get(target) ?? new Map<Output, Track>()).set(output, track));
      this.#outputs.set(track, { output, due: 0 });
    }
    for (const watcher of stackWatchers) watcher(tracks);
  }

  get tracks(): Track[] {
    return [...this.#outputs.keys()];
  }

  /**
   * Returns the document timeline's time at which it needs the next call.
   * @param jumped False when time has only flowed on since the last call: then tracks are left alone until they are due.
   */
  show(moment: Moment, jumped: boolean): number {
    let next = Infinity;
    for (const entry of this.#outputs.values()) {
      if (entry.isWithheld) continue;
      if (jumped || entry.due <= moment.now) {
        const lasts = entry.output.show(moment);
        entry.due = moment.rate ? moment.now + lasts / Math.abs(moment.rate) : Infinity;
      }
      if (entry.due < next) next = entry.due;
    }
    return next;
  }

  /** Has the next `show` draw a track from nothing. */
  restart(track: Track): void {
    this.#outputs.get(track)?.output.release();
  }

  /** Leaves a track undrawn, or from the next `show`, draws it again. */
  withhold(track: Track, isWithheld: boolean): void {
    const entry = this.#outputs.get(track);
    if (entry) entry.isWithheld = isWithheld;
    if (isWithheld) entry?.output.release();
  }

  /** Gives one track's target back to the page for good. */
  drop(track: Track): void {
    const { output } = this.#outputs.get(track) ?? {};
    if (!output) return;
    output.release();
    outputsByTarget.get(track.target)!.delete(output);
    this.#outputs.delete(track);
  }

  dispose(): void {
    for (const track of this.#outputs.keys()) this.drop(track);
  }
}
