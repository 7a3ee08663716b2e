import type { CustomOutput } from '../properties/index.js';
import type { Track } from '../tracks/index.js';
import { AnimationOutput } from './animation-output.js';
import type { Moment, Output } from './output.js';
import { SampledOutput } from './sampled-output.js';
import { ScriptOutput } from './script-output.js';
import { sharingSets } from './shared-animations.js';

/** Waking the main thread restyles every running animation, so each one adds this many ms to the wait for letting go. */
const PATIENCE_PER_OUTPUT = 5;

/** The tracks that one output draws. Only an `AnimationOutput` has more than one. */
interface Entry {
  tracks: Track[];
  output: Output;
  due: number;
  /** False while all its tracks are withheld. */
  isDrawn: boolean;
}

const entriesByTarget = new WeakMap<Element, Set<Entry>>();

/** The tracks that any timeline has on a target. */
export const tracksOn = (target: Element): Track[] =>
  [...(entriesByTarget.get(target) ?? [])].flatMap(({ tracks }) => tracks);

/** Gives an output of another kind for a set of tracks, or nothing for the usual one. */
export type OutputMaker = (tracks: Track[]) => AnimationOutput | undefined;

const stackWatchers = new Set<(tracks: Track[]) => void>();

/** Is told of tracks that have just got an output. The browser stacks it above all the earlier ones. */
export function watchStacking(watcher: (tracks: Track[]) => void): void {
  stackWatchers.add(watcher);
}

/** Keeps one clip from taking another's animation for a target's own value. */
export function undisturbed(uses: { target: Element }[], read: () => void): void {
  const lifted = new Set<Entry>();
  for (const { target } of uses) entriesByTarget.get(target)?.forEach((entry) => lifted.add(entry));
  const restorers = [...lifted].map(({ output }) => output.lift());
  try {
    read();
  } finally {
    for (const restore of restorers) restore();
  }
}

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
  readonly #withheld = new Set<Track>();

  constructor(
    tracks: Track[],
    private readonly makeOutput?: OutputMaker,
  ) {
    this.add(tracks);
  }

  add(tracks: Track[]): void {
    const sets = sharingSets(tracks);
    const patience = (this.#entries.size + sets.length) * PATIENCE_PER_OUTPUT;
    for (const set of sets) {
      const { target } = set[0];
      const entry = { tracks: set, output: this.makeOutput?.(set) ?? outputOf(set, patience), due: 0, isDrawn: true };
      entriesByTarget.set(target, (entriesByTarget.get(target) ?? new Set<Entry>()).add(entry));
      this.#entries.add(entry);
      for (const track of set) this.#entryOf.set(track, entry);
    }
    for (const watcher of stackWatchers) watcher(tracks);
  }

  get tracks(): Track[] {
    return [...this.#entryOf.keys()];
  }

  /**
   * Returns the document timeline's time at which it needs the next call.
   * @param jumped False when time has only flowed on since the last call: then tracks are left alone until they are due.
   */
  show(moment: Moment, jumped: boolean): number {
    let next = Infinity;
    for (const entry of this.#entries) {
      if (!entry.isDrawn) continue;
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
    this.#entryOf.get(track)?.output.release();
  }

  /** Leaves a track undrawn, or from the next `show`, draws it again. */
  withhold(track: Track, isWithheld: boolean): void {
    const entry = this.#entryOf.get(track);
    if (!entry) return;
    this.#withheld[isWithheld ? 'add' : 'delete'](track);
    this.#regroup(entry);
  }

  /** Gives one track's target back to the page for good. */
  drop(track: Track): void {
    const entry = this.#entryOf.get(track);
    if (!entry) return;
    this.#entryOf.delete(track);
    this.#withheld.delete(track);
    entry.tracks = entry.tracks.filter((other) => other !== track);
    if (entry.tracks.length) this.#regroup(entry);
    else this.#remove(entry, track.target);
  }

  dispose(): void {
    for (const entry of this.#entries) this.#remove(entry, entry.tracks[0].target);
    this.#entryOf.clear();
  }

  #regroup(entry: Entry): void {
    const drawn = entry.tracks.filter((track) => !this.#withheld.has(track));
    entry.isDrawn = drawn.length > 0;
    if (!entry.isDrawn) entry.output.release();
    else if (entry.output instanceof AnimationOutput) entry.output.draw(drawn);
  }

  #remove(entry: Entry, target: Element): void {
    entry.output.release();
    entriesByTarget.get(target)!.delete(entry);
    this.#entries.delete(entry);
  }
}
