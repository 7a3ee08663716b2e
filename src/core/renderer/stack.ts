import type { Property, Writer } from '../properties/index.js';
import { unwatched } from '../scene/index.js';
import { stillFor, type Track } from '../tracks/index.js';
import { foldedTexts, ownTextsOf, scriptingOf, type Fold } from './fold.js';
import type { Level } from './levels.js';
import { documentTime, timeAt, timeLeft, type Moment } from './output.js';
import { keepPainted } from './repaint.js';
import { isUndone } from './script-output.js';

/** One of the tracks in a stack, and the playback that it belongs to. */
export interface StackedTrack {
  track: Track;
  level: Level;
  /** Absent while it is not to be drawn. */
  moment(): Moment | undefined;
}

/** Movement is written out this far ahead, in steps of a frame, and afresh when half of that has passed. */
const REACH = 2000;
const STEP = 1000 / 60;

/** How long a track may go on moving, by the document's clock. */
function movesFor(track: Track, moment: Moment): number {
  const speed = Math.abs(moment.rate);
  if (!speed || moment.loop) return speed && REACH;
  return stillFor(track, moment) > timeLeft(moment) ? 0 : Math.min(timeLeft(moment) / speed, REACH);
}

/**
 * Draws what several playbacks say of one property of one target, as one animation: a second on the same
 * property would take both off the compositor, and could not keep the other's parts.
 */
export class Stack {
  /** From the lowest up. */
  members: StackedTrack[] = [];
  readonly #effect?: KeyframeEffect;
  readonly #animation?: Animation;
  readonly #writer?: Writer;
  #written?: string;

  constructor(
    target: Element,
    private readonly property: Property,
  ) {
    this.#writer = scriptingOf(property)?.writerOf(target);
    if (this.#writer) return;
    this.#effect = new KeyframeEffect(target, null, { fill: 'both', pseudoElement: property.pseudo });
    this.#animation = new Animation(this.#effect);
    this.#animation.persist();
  }

  /** How much of its time may pass before one of its tracks needs another drawing. */
  lastsFor(track: Track, moment: Moment): number {
    return Math.min(timeLeft(moment), this.#writer ? stillFor(track, moment) : (Math.abs(moment.rate) * REACH) / 2);
  }

  draw(): void {
    const shown = this.members.flatMap(({ track, level, moment }) => {
      const at = moment();
      return at && !isUndone(track, at) ? { track, at, tag: level.layer?.tag } : [];
    });
    if (!shown.length) return this.release();
    const now = Math.max(documentTime(), ...shown.map(({ at }) => at.now));
    const foldsAt = (when: number): Fold[] =>
      shown.map(({ track, at, tag }) => ({ track, tag, time: timeAt(at, when) }));
    const length = this.#writer ? 0 : Math.max(...shown.map(({ track, at }) => movesFor(track, at)));
    const steps = Math.ceil(length / STEP);
    const samples = Array.from({ length: steps + 1 }, (_, step) =>
      foldedTexts(foldsAt(now + (length * step) / (steps || 1))),
    );
    const own = ownTextsOf(foldsAt(now));
    if (samples.every((texts) => texts.every((text, part) => text === own[part]))) this.release();
    else if (this.#writer) this.#write(samples[0][0]);
    else this.#animate(steps ? samples : [samples[0], samples[0]], length, now);
  }

  release(): void {
    this.#animation?.cancel();
    // What takes its place may be still, at the value that the main thread drew last.
    if (this.#animation) keepPainted(this.#animation, this.property.name, false);
    this.#write();
  }

  #write(text?: string): void {
    if (text !== this.#written) unwatched(() => this.#writer!(text));
    this.#written = text;
  }

  #animate(samples: string[][], length: number, now: number): void {
    const { key, parts } = this.property;
    // Transforms blend function by function only if every keyframe has the same ones.
    const used = parts?.neutral.map((neutral, part) => samples.some((texts) => texts[part] !== neutral));
    this.#effect!.setKeyframes({ [key!]: samples.map((texts) => (parts ? parts.join(texts, used!) : texts[0])) });
    this.#effect!.updateTiming({ duration: length });
    this.#animation!.startTime = now;
    keepPainted(this.#animation!, this.property.name, length > 0);
  }
}
