/** An item that replaces another with the same key is that item. */
import type { Place } from './places.js';

const keyOf = (item: Element): string => item.getAttribute('data-mc-key') ?? item.id;

/** For each item that has gone, the newcomer that has its key. */
export function successorsOf(before: Map<HTMLElement, Place>, now: Map<HTMLElement, Place>): Map<Element, HTMLElement> {
  const newcomers = new Map(
    [...now.keys()].filter((item) => !before.has(item) && keyOf(item)).map((item) => [keyOf(item), item]),
  );
  const successors = new Map<Element, HTMLElement>();
  for (const item of newcomers.size ? before.keys() : []) {
    const successor = now.has(item) ? undefined : newcomers.get(keyOf(item));
    if (!successor) continue;
    successors.set(item, successor);
    newcomers.delete(keyOf(item));
  }
  return successors;
}

/** Gives each successor the place of the item that it replaces. What held that may have been replaced too. */
export function inherit(
  before: Map<HTMLElement, Place>,
  now: Map<HTMLElement, Place>,
  successors: Map<Element, HTMLElement>,
): void {
  for (const [item, successor] of successors) {
    const place = before.get(item as HTMLElement)!;
    const own = now.get(successor)!;
    const frame = successors.get(place.frame) ?? (place.frame.isConnected ? place.frame : own.frame);
    before.delete(item as HTMLElement);
    before.set(successor, { ...place, frame, parent: place.parent.isConnected ? place.parent : own.parent });
  }
}
