/** A layout's glides, entrances and exits. Each batch is a reaction, so it takes over from whatever an item was doing. */
import { originOf, withOrigin, type ClipDefinition, type EffectDefinition } from '../../core/definition/index.js';
import { attempt, Fault, type Report } from '../../core/problems/index.js';
import { Survey, type Point } from '../../core/scene/index.js';
import { expand, readPace } from '../../core/timeline/index.js';
import { addTo, isOn } from '../../core/values/index.js';
import { presetName, presets } from '../presets/index.js';
import { Reaction } from '../reactions/index.js';
import { fault } from './messages.js';
import type { Resizing } from './sizes.js';

export interface LayoutDefinition {
  kind: 'sheet';
  selector?: string;
  scope?: string;
  duration?: string | number;
  easing?: string | number[];
  enter?: string;
  exit?: string;
  resize?: boolean | string;
}

const KINDS = { enter: ['entrance', 'fade-in'], exit: ['exit', 'fade-out'] };

const TIMING = { duration: 300, easing: 'easeOutCubic' };

export class Motions {
  readonly #pool = new Set<Reaction>();
  /** What each item was given to glide through, and when. */
  readonly #glides = new WeakMap<Element, { gap: Point; reaction: Reaction }>();
  #resizing?: Reaction;
  readonly #timing: Pick<EffectDefinition, 'duration' | 'easing'>;
  readonly #presets: Partial<Record<keyof typeof KINDS, string>> = {};

  /** A faulty attribute is reported, and the default takes its place. */
  constructor(
    private readonly definition: LayoutDefinition,
    report: Report,
    private readonly reportLate: Report,
    private readonly rested: () => void,
  ) {
    const checked = <Key extends 'duration' | 'easing'>(key: Key): LayoutDefinition[Key] =>
      attempt(
        report,
        definition,
        () => readPace({ kind: 'effect', [key]: definition[key] })({ index: 0, total: 1 }) && definition[key],
      );
    this.#timing = { duration: checked('duration') ?? TIMING.duration, easing: checked('easing') || TIMING.easing };
    for (const key of ['enter', 'exit'] as const)
      if (definition[key] && this.#isUsable(key, report)) this.#presets[key] = definition[key];
  }

  get hasExit(): boolean {
    return !!this.#presets.exit;
  }

  get resizes(): boolean {
    return isOn(this.definition.resize);
  }

  resize(resizings: Resizing[]): void {
    this.#resizing = this.#play(
      resizings.map(({ box, from, to }) => [{ kind: 'effect', ...this.#timing, from, to, keep: false }, [box]]),
    );
  }

  /** Gives all boxes the sizes that they are on their way to, so that those can be read. */
  stopResizing(): void {
    this.#resizing?.dispose();
    this.#resizing = undefined;
  }

  /** Has each successor go on from where the item that it replaces had got to. */
  handOver(successors: Map<Element, Element>): void {
    for (const [item, successor] of successors)
      if (this.#glides.has(item)) this.#glides.set(successor, this.#glides.get(item)!);
  }

  /** How far an item still is from its place. */
  restOf(item: Element): Point {
    const { gap, reaction } = this.#glides.get(item) ?? {};
    if (!gap || !this.#pool.has(reaction!) || reaction!.playback.paused) return [0, 0];
    const { duration, easing } = readPace({ kind: 'effect', ...this.#timing })({ target: item, index: 0, total: 1 });
    const left = 1 - easing.formula(Math.min(reaction!.playback.time / duration! || 0, 1));
    return [gap[0] * left, gap[1] * left];
  }

  glide(gaps: Map<Element, Point>): void {
    const byGap = new Map<string, Element[]>();
    for (const [item, [x, y]] of gaps) {
      const from = `x: +=${x.toFixed(2)}px; y: +=${y.toFixed(2)}px`;
      addTo(byGap, from, item);
    }
    const reaction = this.#play([...byGap].map(([from, items]) => [{ kind: 'effect', ...this.#timing, from }, items]));
    if (reaction) for (const [item, gap] of gaps) this.#glides.set(item, { gap, reaction });
  }

  /** Plays the entrance or the exit, if there is one. */
  present(key: keyof typeof KINDS, items: Element[]): Reaction | undefined {
    const preset = this.#presets[key];
    return preset && items.length
      ? this.#play([[{ kind: 'effect', preset, duration: this.#timing.duration }, items]], key)
      : undefined;
  }

  dispose(): void {
    for (const reaction of this.#pool) reaction.dispose();
  }

  #clipOf(effects: [EffectDefinition, Element[]][]): ClipDefinition {
    const { element } = originOf(this.definition);
    for (const [effect, items] of effects) withOrigin(effect, { element, content: () => items });
    const clip: ClipDefinition = { kind: 'clip', children: effects.map(([effect]) => effect) };
    withOrigin(clip, { element, content: () => [element] });
    return clip;
  }

  /** The author wrote `enter` or `exit`, where an effect has `preset`. */
  #blaming(key: string | undefined, report: Report): Report {
    return (error) => {
      if (error instanceof Fault && error.code === 'noMatch') return;
      if (error instanceof Fault && error.key) error.key = key;
      report(error, this.definition);
    };
  }

  #isUsable(key: keyof typeof KINDS, report: Report): boolean {
    const preset = this.definition[key]!;
    const errors: unknown[] = [];
    expand(
      this.#clipOf([[{ kind: 'effect', preset }, []]]),
      new Survey(),
      this.#blaming(key, (error) => errors.push(error)),
    );
    const [category, example] = KINDS[key];
    const found = errors.length ? undefined : presets.get(presetName(preset));
    const opposite = key === 'enter' ? 'exit' : 'entrance';
    if (found?.category === opposite) errors.push(fault('wrongCategory', category, example).in(key));
    for (const error of errors) report(error, this.definition);
    return !errors.length;
  }

  #play(effects: [EffectDefinition, Element[]][], key?: string): Reaction | undefined {
    if (!effects.length) return;
    const reaction = new Reaction(this.#pool).build(this.#clipOf(effects), this.#blaming(key, this.reportLate));
    reaction.play(false);
    reaction.whenEnded(() =>
      queueMicrotask(() => [...this.#pool].every(({ playback }) => playback.paused) && this.rested()),
    );
    return reaction;
  }
}
