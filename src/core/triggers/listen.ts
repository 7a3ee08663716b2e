import type { List } from '../definition/index.js';
import { isA } from '../scene/index.js';
import type { Sources } from './sources.js';

/** Called with the sources that an event came from, and the parameters that came with it. */
export type Fire = (sources: EventTarget[], params?: List) => void;

/** The `detail` of a named event. */
export interface Named {
  source: EventTarget;
  /** All of them, when script gave several. `source` is the first. */
  sources?: EventTarget[];
  params?: List;
}

/** Named events travel here, so that one called `submit` does nothing to the page. Their types are in lower case. */
export const namedEvents = new EventTarget();

/** Sheets hear every name, under this type. */
export const ANY_NAME = '*';

/** Listens at the top of each tree, so that sources added later count. */
export function listenToEvent(
  type: string,
  sources: Sources,
  hear: (source: EventTarget, event: Event) => void,
  signal: AbortSignal,
  passive = true,
): void {
  const { global } = sources;
  const options = { signal, passive };
  if (global) return global.addEventListener(type, (event) => hear(global, event), options);

  const heard = new WeakSet<Event>();
  const listener = (event: Event): void => {
    const path = event.composedPath();
    // A clip's events bubble, but an inner clip's finish is not the outer one's.
    const reached = event.bubbles && !type.startsWith('mc-') ? path : [path[0], event.target];
    const source = !heard.has(event) && reached.find((node) => isA(node, Element) && sources.has(node));
    if (!source) return;
    heard.add(event);
    hear(source, event);
  };
  for (const tree of sources.trees) tree.addEventListener(type, listener, { ...options, capture: true });
}

/** Listens for a DOM event and a named event at once, since an author does not say which is meant. */
export function listenToName(written: string, sources: Sources, fire: Fire, signal: AbortSignal): void {
  const name = written.toLowerCase();
  for (const type of new Set([written, name])) {
    listenToEvent(
      type,
      sources,
      (source, event) => fire([source], event instanceof CustomEvent ? Object(event.detail) : undefined),
      signal,
    );
  }
  // A sheet may have an event called "click", which is no reason to act as if the reader had clicked.
  if (name === 'click') return;
  const hear = ({ detail: { source, params } }: CustomEvent<Named>): unknown =>
    (!sources.named || (isA(source, Element) && sources.has(source))) && fire([source], params);
  namedEvents.addEventListener(name, hear as EventListener, { signal });
}
