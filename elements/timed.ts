import { property } from '@lit/reactive-element/decorators/property.js';
import type { TimedDefinition } from '../src/definition/definition.js';
import { MAX_NESTING } from '../src/definition/limits.js';
import { flag, MotionElement, read } from './base.js';

/** A tag that takes up time on a timeline. */
export abstract class TimedElement extends MotionElement {
  /** A name that others can refer to in `at`. */
  @property() name?: string;

  /** The start within the parent: `500`, `prev.start`, `prev.end+200` or `intro.end-100`. */
  @property() at?: string | number;

  /** The wait before each run. */
  @property() delay?: string | number;

  /** The wait after each run. */
  @property() hiatus?: string | number;

  /** How many runs there are in all, or `infinite`. */
  @property() repeats?: string | number;

  /** Makes every second run go backwards. */
  @property({ converter: flag }) alternate = false;

  /** A name such as `easeOutBack`, a CSS easing, `[x1, y1, x2, y2]` or `spring(stiffness, damping, mass)`. */
  @property() easing?: string | number[];

  /** `false` drops the result at the end. */
  @property({ converter: { fromAttribute: (text: string | null) => text === null || flag.fromAttribute(text) } }) keep =
    true;

  /** This element's definition, or nothing if it is not part of its parent's timeline. */
  abstract [read](depth: number): TimedDefinition | undefined;
}

/** The definitions that belong to a container, whatever lies between: a stray `<p>`, or an effect that was left open. */
export function readChildren(roots: ParentNode[], depth: number): TimedDefinition[] {
  const definitions: TimedDefinition[] = [];
  // The compiler reports the first level that is too deep.
  if (depth > MAX_NESTING) return definitions;
  const visit = (parent: ParentNode): void => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      const definition = child instanceof TimedElement ? child[read](depth + 1) : undefined;
      if (definition) definitions.push(definition);
      if (!(child instanceof MotionElement) || definition?.kind === 'effect') visit(child);
    }
  };
  roots.forEach(visit);
  return definitions;
}
