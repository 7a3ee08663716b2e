import type { Undisturbed } from '../tracks/compile.js';
import type { Track } from '../tracks/track.js';
import { AnimationOutput } from './animation-output.js';
import type { Moment, Output } from './output.js';

/** Waking the main thread restyles every running animation, so each track adds this many ms to the wait for letting go. */
const PATIENCE_PER_TRACK = 5;

const outputsByTarget = new WeakMap<Element, Set<Output>>();

/** Keeps one clip from taking another's animation for a target's own value. */
export const undisturbed: Undisturbed = (targets, read) => {
  const restorers = [...targets]
    .flatMap((target) => [...(outputsByTarget.get(target) ?? [])])
    .map((output) => output.lift());
  try {
    read();
  } finally {
    for (const restore of restorers) restore();
  }
};

/** Shows a set of tracks at whatever moment it is given. It keeps no time of its own. */
export class Renderer {
  readonly #outputs: { output: Output; target: Element; due: number }[];

  constructor(tracks: Track[]) {
    const patience = tracks.length * PATIENCE_PER_TRACK;
    this.#outputs = tracks.map((track) => {
      const { target } = track;
      const output = track.property.output?.(track, patience) ?? new AnimationOutput(track, patience);
      outputsByTarget.set(target, (outputsByTarget.get(target) ?? new Set()).add(output));
      return { output, target, due: 0 };
    });
  }

  /**
   * Returns the document timeline's time at which it needs the next call.
   * @param jumped False when time has only flowed on since the last call: then tracks are left alone until they are due.
   */
  show(moment: Moment, jumped: boolean): number {
    let next = Infinity;
    for (const entry of this.#outputs) {
      if (jumped || entry.due <= moment.now) entry.due = moment.now + entry.output.show(moment) / Math.abs(moment.rate);
      if (entry.due < next) next = entry.due;
    }
    return next;
  }

  dispose(): void {
    for (const { output, target } of this.#outputs.splice(0)) {
      output.release();
      outputsByTarget.get(target)!.delete(output);
    }
  }
}
