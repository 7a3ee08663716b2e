/** A selector that starts with `!` picks entities: things in a scene that are not elements of the page. */

import { ExtensionPoint, type ByName } from '../extension/index.js';
import { fault } from '../problems/index.js';
import { match } from './match.js';

interface EntityFinder {
  /** Gives nothing if these roots hold no entities. */
  pick(roots: ParentNode[], css: string): Element[] | undefined;
  /** Whether an element stands in for one. */
  holds(element: Element): boolean;
}

export const entityFinders = new ExtensionPoint<ByName<EntityFinder>>();

/** What follows the `!`, or nothing for a selector of elements. */
export const entitySelectorOf = (selector: unknown): string | undefined => /^\s*!(.*)/s.exec(`${selector}`)?.[1];

export const picksEntities = (selector: unknown): boolean => entitySelectorOf(selector) !== undefined;

/** In a scene with no entities, `!#name` is the element of that id. */
export function selectEntities(roots: ParentNode[], selector: string): Element[] {
  // A name may have primes, as `A'` does.
  const css = entitySelectorOf(selector)!.replace(/(?<=[#.][\p{L}\d_-]+'*)'(?![^[]*\])/gu, "\\'");
  if (picksEntities(css)) throw fault('badSelector');
  return entityFinders.all.map((finder) => finder.pick(roots, css)).find(Boolean) ?? match(roots, css);
}

export const isStandIn = (element: Element): boolean => entityFinders.all.some((finder) => finder.holds(element));
