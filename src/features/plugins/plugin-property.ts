import { mixText } from '../../core/properties/mix-text.js';
import { known } from '../../core/properties/probe.js';
import type { Property, Value } from '../../core/properties/property.js';
import { timeLeft, type Moment, type Output } from '../../core/renderer/output.js';
import { unwatched } from '../../core/scene/watch.js';
import { spanAt } from '../../core/tracks/lane.js';
import { stillFor } from '../../core/tracks/sample.js';
import type { Track } from '../../core/tracks/track.js';
import type { EffectInstance } from './registry.js';

/** An instance, and how to call it without letting it break anything else. */
export interface Actor {
  instance: EffectInstance;
  guard(call: () => void): void;
  started?: boolean;
}

/** Values travel through the compiler as JSON. One that an effect ends on also names that effect. */
const actorsByValue = new WeakMap<Value, Actor>();
const actorsByText = new Map<string, Actor>();
let count = 0;

export const encode = (value: unknown): string => JSON.stringify(value) ?? 'null';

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

/** Has whichever effect holds a track draw it. One attribute's picture depends on that effect alone, so seeks may come in any order. */
class PluginOutput implements Output {
  #shown?: [actor: Actor, from: string, progress: number];

  constructor(private readonly track: Track) {}

  show(moment: Moment): number {
    const { from, to, first } = spanAt(this.track.lanes[0], moment.time);
    const actor = actorsByValue.get(to);
    const isMovement = actor && from !== to;
    if (!actor) this.release();
    else if (!isMovement) this.#draw(actor, to.text, to.text, 1);
    else this.#draw(actor, from.text, to.text, first);
    return Math.min(stillFor(this.track, moment), timeLeft(moment));
  }

  /** Goes back to the scratch value, so that the next compile finds the target as it was. */
  release(): void {
    const { text } = this.track.lanes[0].base.from;
    if (this.#shown) this.#draw(this.#shown[0], text, encode(this.#shown[0].instance.targetValue), 0);
    this.#shown = undefined;
  }

  lift(): () => void {
    const shown = this.#shown;
    this.release();
    return () => shown && this.#draw(shown[0], shown[1], encode(shown[0].instance.targetValue), shown[2]);
  }

  #draw(actor: Actor, from: string, to: string, progress: number): void {
    const { instance } = actor;
    if (this.#shown?.[0] === actor && this.#shown[1] === from && this.#shown[2] === progress) return;
    if (this.#shown?.[0] !== actor || this.#shown[1] !== from) {
      instance.initialValue = JSON.parse(from);
      if (encode(instance.targetValue) !== to) instance.targetValue = JSON.parse(to);
    }
    this.#shown = [actor, from, progress];
    unwatched(() =>
      actor.guard(() => {
        if (!actor.started) instance.onGetContext();
        actor.started = true;
        instance.onProgress(progress * Number(instance.props.duration));
      }),
    );
  }
}

/** One attribute that a plugin animates. `scratch` reads its value from the target. */
export function pluginProperty(name: string, scratch: () => unknown): Property {
  return {
    name,
    acts: true,
    own: () => known([{ text: encode(scratch()) }]),
    value(_target, text) {
      const actor = actorsByText.get(text);
      const value = { text: actor ? text.slice(text.indexOf(' ') + 1) : text };
      if (actor) actorsByValue.set(value, actor);
      return known(value);
    },
    blend: (_target, from, to, progress) => known(encode(mix(JSON.parse(from), JSON.parse(to), progress))),
    equals: () => known(false),
    offset: (start) => start,
    output: (track) => new PluginOutput(track),
  };
}
