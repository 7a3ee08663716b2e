import type { PropertyDeclarations } from '@lit/reactive-element';
import { MAX_NESTING, withOrigin, type TimedDefinition } from '../src/core/definition/index.js';
import { fault, type Report } from '../src/core/problems/index.js';
import { beginsPost, confines } from '../src/core/scene/index.js';
import { define, flag, holdsTags, isPart, MotionElement } from './base.js';
import { isAbsent } from './media.js';

export const read = Symbol();

/** A tag that takes up time on a timeline. */
export abstract class TimedElement extends MotionElement {
  static override properties: PropertyDeclarations = {
    name: {},
    media: {},
    at: {},
    delay: {},
    hiatus: {},
    repeats: {},
    alternate: { converter: flag },
    easing: {},
    keep: { converter: { fromAttribute: (text: string | null) => text === null || flag.fromAttribute(text) } },
  };

  /** A name that others can refer to in `at`. */
  name?: string;

  /** A media query, like `(min-width: 700px)`. While it does not match, the tag is as if absent. */
  media?: string;

  /** The start within the parent: `500`, `prev.start`, `prev.end+200` or `intro.end-100`. */
  at?: string | number;

  /** The wait before each run. */
  delay?: string | number;

  /** The wait after each run. */
  hiatus?: string | number;

  /** How many runs there are in all, or `infinite`. */
  repeats?: string | number;

  /** Makes every second run go backwards. */
  alternate = false;

  /** A name such as `easeOutBack`, a CSS easing, `[x1, y1, x2, y2]` or `spring(stiffness, damping, mass)`. */
  easing?: string | number[];

  /** `false` drops the result at the end. */
  keep = true;

  /** This element's definition, or nothing if it is not part of its parent's timeline. */
  [read](depth: number, report: Report): TimedDefinition | undefined {
    const definition = define<TimedDefinition>(this, report);
    if (isAbsent(this)) return;
    if (definition.kind !== 'effect') definition.children = readChildren(this[holdsTags] ? [this] : [], depth, report);
    return definition;
  }
}

/** The definitions that belong to a container, whatever lies between: a stray `<p>`, or an effect that was left open. */
export function readChildren(roots: ParentNode[], depth: number, report: Report): TimedDefinition[] {
  const definitions: TimedDefinition[] = [];
  // The compiler reports the first level that is too deep.
  if (depth > MAX_NESTING) return definitions;
  const visit = (parent: ParentNode): void => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (beginsPost(child)) continue;
      const definition = child instanceof TimedElement ? child[read](depth + 1, report) : undefined;
      if (definition) definitions.push(definition);
      if (child.localName.startsWith('mc-') && !(child instanceof MotionElement)) {
        report(fault('unknownTag', child), withOrigin({ kind: 'effect' }, { element: child, content: () => [] }));
      }
      if ((!isPart(child) || !child[holdsTags]) && !confines(child)) visit(child);
    }
  };
  roots.forEach(visit);
  return definitions;
}
