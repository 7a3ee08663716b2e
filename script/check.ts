/** Validates an incident as the compiler will, as far as that can be done with no page. */
import type { TimedDefinition } from '../src/core/definition/index.js';
import { attempt, blame, gatherWaits } from '../src/core/problems/index.js';
import { picksEntities, select, Survey } from '../src/core/scene/index.js';
import { readEffect, readPace, selectorOf } from '../src/core/timeline/index.js';
import { define, type MotionElement } from '../elements/base.js';

/** What an effect sets, as opposed to when. */
const VALUE_KEYS = new Set(['from', 'to', 'options']);

/** Whether some data holds a value that only a target or a clip can decide. */
export function isDynamic(data: unknown): boolean {
  if (typeof data === 'string') return /@[a-z]+[(.]|@index/i.test(data);
  const isPlain = Array.isArray(data) || (!!data && Object.getPrototypeOf(data) === Object.prototype);
  return isPlain && Object.values(data as object).some(isDynamic);
}

/** What `work` throws, unless that is only a wait. */
export function thrownBy(work: () => void): unknown[] {
  const errors: unknown[] = [];
  const waits = gatherWaits(() => attempt((error) => errors.push(error), { kind: 'effect' }, work));
  return waits.any ? [] : errors;
}

export function checkTag(tag: HTMLElement, isOnEntities: boolean): unknown[] {
  const definition = define<TimedDefinition>(tag as MotionElement, () => {});
  const dynamic = Object.keys(definition).filter((key) => isDynamic(definition[key as keyof TimedDefinition]));
  for (const key of dynamic) delete definition[key as keyof TimedDefinition];
  const subject = { index: 0, total: 1, item: { definition } };
  const selector = selectorOf(definition);
  const checks = [(): unknown => readPace(definition)(subject)];
  if (selector && !picksEntities(selector)) checks.push(() => blame('selector', () => select([], selector)));
  // An entity's attributes are for its clip to judge.
  const isForClip = definition.kind !== 'effect' || (!definition.type && (isOnEntities || picksEntities(selector)));
  if (!isForClip && !dynamic.some((key) => VALUE_KEYS.has(key))) {
    const context = { survey: new Survey(), report: (): void => {}, selector, roots: [] };
    checks.push(() => readEffect(definition, context).changes?.(subject));
  }
  return checks.flatMap(thrownBy).slice(0, 1);
}
