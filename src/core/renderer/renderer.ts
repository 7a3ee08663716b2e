import type { CustomOutput } from '../properties/index.js';
import { holdersOfFocus } from '../scene/index.js';
import type { Track } from '../tracks/index.js';
import { AnimationOutput } from './animation-output.js';
import { Entry, type RendererState } from './entry.js';
import type { Level } from './levels.js';
import type { Moment, Output } from './output.js';
import { enter, leave, restack, tracksOn } from './overlaps.js';
import { SampledOutput } from './sampled-output.js';
import { ScriptOutput } from './script-output.js';
import { sharingSets } from './shared-animations.js';

/** Waking the main thread restyles every running animation, so each one adds this many ms to the wait for letting go. */
const PATIENCE_PER_OUTPUT = 5;

/** Gives an output of another kind for a set of tracks, or nothing for the usual one. */
export type OutputMaker = (tracks: Track[]) => AnimationOutput | undefined;

interface OutputFactory extends CustomOutput {
  make(track: Track): Output;
}

/** For a property that an output of a feature's own draws. */
export const customOutput = (make: OutputFactory['make']): OutputFactory => ({ isCustom: true, make });

function outputOf(tracks: Track[], patience: number): Output {
  const [track] = tracks;
  const { output } = track.property;
  if (!output) return new AnimationOutput(tracks, patience);
  if (output === 'samples') return new SampledOutput(tracks, patience);
  return 'isCustom' in output ? (output as OutputFactory).make(track) : new ScriptOutput(track, output);
}

/** Shows a set of tracks at whatever moment it is given. It keeps no time of its own. */
export class Renderer {
  readonly #entries = new Set<Entry>();
  readonly #entryOf = new Map<Track, Entry>();
  readonly #state: RendererState;
  /** The tracks that are withheld for the sake of the focus. */
  #spared: Track[] = [];

  /** @param level Left out for a passing trial. */
  constructor(
    tracks: Track[],
    level?: Level,
    private readonly makeOutput?: OutputMaker,
  ) {
    this.#state = { level, withheld: new Set() };
    this.add(tracks);
  }

  add(tracks: Track[]): void {
    const sets = sharingSets(tracks);
    const patience = (this.#entries.size + sets.length) * PATIENCE_PER_OUTPUT;
    const makeOutput = (set: Track[]): Output => this.makeOutput?.(set) ?? outputOf(set, patience);
    for (const set of sets) {
      const entry = new Entry(set, this.#state, makeOutput);
      enter(entry);
      this.#entries.add(entry);
      for (const track of set) this.#entryOf.set(track, entry);
    }
    if (this.#state.level) for (const [{ target }] of sets) restack(target);
  }

  get tracks(): Track[] {
    return [...this.#entryOf.keys()];
  }

  /**
   * Returns the document timeline's time at which it needs the next call.
   * @param jumped False when time has only flowed on since the last call: then tracks are left alone until they are due.
   */
  show(moment: Moment, jumped: boolean): number {
    this.#state.moment = moment;
    if (jumped) this.#spareFocus(moment);
    let next = Infinity;
    for (const entry of this.#entries) {
      if (jumped || entry.due <= moment.now) entry.show(moment);
      if (entry.due < next) next = entry.due;
    }
    return next;
  }

  /** Has the next `show` draw a track from nothing. */
  restart(track: Track): void {
    this.#entryOf.get(track)?.release();
  }

  /** Leaves a track undrawn, or from the next `show`, draws it again. */
  withhold(track: Track, isWithheld: boolean): void {
    const entry = this.#entryOf.get(track);
    if (!entry) return;
    this.#state.withheld[isWithheld ? 'add' : 'delete'](track);
    restack(track.target);
    entry.regroup();
  }

  /** Gives one track's target back to the page for good. */
  drop(track: Track): void {
    const entry = this.#entryOf.get(track);
    if (!entry) return;
    this.#entryOf.delete(track);
    this.#state.withheld.delete(track);
    entry.tracks = entry.tracks.filter((other) => other !== track);
    if (!entry.tracks.length) return this.#remove(entry);
    restack(track.target);
    entry.regroup();
  }

  dispose(): void {
    for (const entry of this.#entries) this.#remove(entry);
    this.#entryOf.clear();
  }

  /** What has the focus would lose it if an entrance hid it, however briefly. */
  #spareFocus({ rate }: Moment): void {
    const hidesAtFirst = (track: Track): boolean =>
      track.property.name === 'visibility' &&
      track.busyUntil < Infinity &&
      this.#entryOf.has(track) &&
      !this.#state.withheld.has(track);
    for (const track of this.#spared.splice(0)) this.withhold(track, false);
    if (rate > 0) this.#spared = holdersOfFocus().flatMap(tracksOn).filter(hidesAtFirst);
    for (const track of this.#spared) this.withhold(track, true);
  }

  #remove(entry: Entry): void {
    entry.release();
    leave(entry);
    this.#entries.delete(entry);
    if (this.#state.level) restack(entry.target);
  }
}
