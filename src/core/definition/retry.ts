/** Names that the page's script may define later: presets, and the types of plugins. */
import type { Definition } from './definition.js';
import { originOf } from './origin.js';

/** Tags that asked for a name which did not exist yet. */
const askers = new Set<WeakRef<Element>>();

const retries = new WeakMap<Element, () => void>();

/** Has a tag compiled again when something is next defined. */
export function retryOnDefinition(definition: Definition): void {
  const { element, changed } = originOf(definition);
  if (!retries.has(element)) askers.add(new WeakRef(element));
  retries.set(element, changed ?? ((): void => {}));
}

export function tellOfDefinition(): void {
  for (const asker of askers) {
    const element = asker.deref();
    if (element) retries.get(element)!();
    else askers.delete(asker);
  }
}
