/** What a dynamic value can know of the clip around it. */
import { findOrigin, type Definition, type List } from '../definition/index.js';
import { fault } from '../problems/index.js';
import { parseParams, type Params } from './params.js';
import type { Lineage, Subject } from './subject.js';
import { clean } from './text.js';

/** A subject, then the subjects of the groups and clips around it. */
function outwards(subject: Subject): Subject[] {
  const outer = subject.item?.parent?.subject;
  return outer ? [subject, ...outwards(outer)] : [subject];
}

const around = (subject: Subject): { params?: List; seed?: unknown }[] =>
  outwards(subject).flatMap(({ item }) => (item?.definition.kind === 'clip' ? item.definition : []));

const parsed = new WeakMap<object, Params>();

/** The parameters of the nearest clip, over those of the clips whose timeline it is part of. */
export function paramsOf(subject: Subject): Params {
  const clips = around(subject);
  if (!clips.length) return {};
  if (!parsed.has(clips[0]))
    parsed.set(
      clips[0],
      clips.reduceRight((params, clip) => ({ ...params, ...parseParams(clip.params) }), {}),
    );
  return parsed.get(clips[0])!;
}

/** An own entry of an object or list, in any letter case. Nothing inherited can be reached. */
export function entryOf(holder: unknown, key: string): unknown {
  if (holder == null || typeof holder === 'function') return;
  const name = Object.hasOwn(holder, key)
    ? key
    : typeof holder === 'object' &&
      !Array.isArray(holder) &&
      Object.keys(holder).find((own) => own.toLowerCase() === key.toLowerCase());
  const value = name === false || name === undefined ? undefined : (holder as Params)[name];
  return typeof value === 'function' ? undefined : (value ?? undefined);
}

export function entryAt(holder: unknown, path: string[]): unknown {
  return path.reduce((inner, key) => {
    const value = entryOf(inner, key);
    if (value === undefined)
      throw fault('unknownParam', key, typeof inner === 'object' ? Object.keys(inner!).slice(0, 100) : []);
    return value;
  }, holder);
}

/** Numbers from 0 up to 1 that depend only on `seed`. */
export function randomSequence(seed: string): () => number {
  let state = 0x811c9dc5;
  for (const character of seed) state = Math.imul(state ^ character.codePointAt(0)!, 0x01000193);
  return () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

const lots = new WeakMap<object, number>();

/** A random number that stays with an object for life. */
export function lotOf(object: object): number {
  if (!lots.has(object)) lots.set(object, Math.random());
  return lots.get(object)!;
}

const places = new WeakMap<object, number>();

/** An item's place among its siblings. */
function placeOf(item: Lineage | undefined): number {
  let place = 0;
  for (let earlier = item?.previous; earlier; earlier = earlier.previous) {
    const known = places.get(earlier);
    place += 1 + (known ?? 0);
    if (known !== undefined) break;
  }
  if (item) places.set(item, place);
  return place;
}

const elementOf = (definition: Definition): object => findOrigin(definition)?.element ?? definition;

const sequences = new WeakMap<Subject, () => number>();

/**
 * The next random number for a subject. With a seed it follows from places in the markup. Without one
 * it follows from the very elements, so that a recompile draws the same numbers.
 */
export function nextRandom(subject: Subject): number {
  if (!sequences.has(subject)) {
    const seed = clean(around(subject).find((clip) => clip.seed !== undefined)?.seed ?? '');
    const path = outwards(subject).map(({ item, index, target }) =>
      seed ? [placeOf(item), index] : [item && lotOf(elementOf(item.definition)), target && lotOf(target)],
    );
    sequences.set(subject, randomSequence(`${seed} ${path.join(' ')}`));
  }
  return sequences.get(subject)!();
}

/** The clip whose timeline a subject is on. */
export const outermostOf = (subject: Subject): Definition => outwards(subject).at(-1)!.item!.definition;
