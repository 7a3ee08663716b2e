import { known, mixText, type Property, type Value } from '../../core/properties/index.js';
import { customOutput, timeLeft, type Moment, type Output } from '../../core/renderer/index.js';
import { spanAt, stillFor, type Track } from '../../core/tracks/index.js';
import { encode, type Actor } from './actor.js';

/** A value that an effect ends on also names that effect. */
const actorsByValue = new WeakMap<Value, Actor>();
const actorsByText = new Map<string, Actor>();
let count = 0;

export const actorOf = (ending: Value): Actor | undefined => actorsByValue.get(ending);

/** The text of an effect's `to`. It is good for one compile. */
export function endingOf(actor: Actor, value: unknown): string {
  const text = `${count++} ${encode(value)}`;
  actorsByText.set(text, actor);
  queueMicrotask(() => actorsByText.delete(text));
  return text;
}

/** Numbers blend wherever they are in a value. The rest flips halfway. */
function mix(from: unknown, to: unknown, progress: number): unknown {
  if (typeof from === 'number' && typeof to === 'number') return from + (to - from) * progress;
  if (typeof from === 'string' && typeof to === 'string') return mixText(from, to, progress);
  if (!from || !to || typeof from !== 'object' || typeof to !== 'object') return progress < 0.5 ? from : to;
  const entries = Object.entries(to).map(([key, value]) => [
    key,
    mix((from as Record<string, unknown>)[key] ?? value, value, progress),
  ]);
  return Array.isArray(to) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** The parts that `some` leaves out come from `whole`. */
function filledIn(whole: string, some: string): string {
  const values: unknown[] = [JSON.parse(whole), JSON.parse(some)];
  return values.every((value) => value && typeof value === 'object') ? encode(Object.assign({}, ...values)) : some;
}

/** Has whichever effect holds a track draw it. One attribute's picture depends on that effect alone, so seeks may come in any order. */
class PluginOutput implements Output {
  #shown?: [actor: Actor, from: string, to: string, progress: number];

  constructor(private readonly track: Track) {}

  show(moment: Moment): number {
    const { from, to, first } = spanAt(this.track.lanes[0], moment.time);
    const actor = actorOf(to);
    if (actor) this.#draw(actor, from.text, to.text, from === to ? 1 : first);
    else this.release();
    return Math.min(stillFor(this.track, moment), timeLeft(moment));
  }

  /** Goes back to the scratch value, so that the next compile finds the target as it was. */
  release(): void {
    if (this.#shown) this.#draw(this.#shown[0], this.track.lanes[0].base.from.text, this.#shown[2], 0);
    this.#shown = undefined;
  }

  lift(): () => void {
    const shown = this.#shown;
    this.release();
    return () => shown && this.#draw(...shown);
  }

  #draw(...picture: [actor: Actor, from: string, to: string, progress: number]): void {
    if (this.#shown?.every((part, index) => part === picture[index])) return;
    this.#shown = picture;
    const [actor, from, to, progress] = picture;
    actor.run(from, to, (instance) => instance.onProgress(progress * actor.duration));
  }
}

/**
 * One attribute that a plugin animates.
 * @param scratch Reads its value from the target.
 * @param hasParts An effect may give only some of its parts. A `from` that does so is a relative one.
 */
export function pluginProperty(name: string, scratch: () => unknown, hasParts = false): Property {
  return {
    name,
    acts: true,
    own: () => known([{ text: encode(scratch()) }]),
    value(_target, text, _alongside, start) {
      const actor = actorsByText.get(text);
      const given = actor ? text.slice(text.indexOf(' ') + 1) : text;
      const value = { text: hasParts && start ? filledIn(start.text, given) : given };
      if (actor) actorsByValue.set(value, actor);
      return known(value);
    },
    blend: (_target, from, to, progress) => known(encode(mix(JSON.parse(from), JSON.parse(to), progress))),
    equals: () => known(false),
    offset: filledIn,
    output: customOutput((track) => new PluginOutput(track)),
  };
}
