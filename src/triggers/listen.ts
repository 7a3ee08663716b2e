import { whenParsed } from '../scene/parsed.js';
import { watch } from '../scene/watch.js';
import type { Sources } from './sources.js';

/** Called with the source that an event came from. */
export type Fire = (source: EventTarget) => void;

/** Listens at the top of each tree, so that sources added later count. */
export function listenToEvent(type: string, sources: Sources, fire: Fire, signal: AbortSignal): void {
  const { global } = sources;
  const options = { signal, passive: true };
  if (global) return global.addEventListener(type, () => fire(global), options);

  const heard = new WeakSet<Event>();
  const listener = (event: Event): void => {
    const path = event.composedPath();
    // A clip's events bubble, but an inner clip's finish is not the outer one's.
    const reached = event.bubbles && !type.startsWith('mc-') ? path : [path[0], event.target];
    const source = !heard.has(event) && reached.find((node) => node instanceof Element && sources.has(node));
    if (!source) return;
    heard.add(event);
    fire(source);
  };
  for (const tree of sources.trees) tree.addEventListener(type, listener, { ...options, capture: true });
}

/** The page has loaded once it is parsed and can be drawn. Images are not waited for. */
export function listenToLoad(fire: Fire, signal: AbortSignal): void {
  whenParsed(() => fire(document), signal);
}

/** Fires each time that `threshold` of a source comes into view. */
export function listenToView(threshold: number, sources: Sources, fire: Fire, signal: AbortSignal): void {
  const inView = new Map<Element, boolean>();
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting, intersectionRatio } of entries) {
        const wasInView = inView.get(target);
        // Layout rounds boxes, so a ratio can fall just short of the threshold that it crossed.
        const isInView = isIntersecting && intersectionRatio >= threshold - 0.01;
        if (wasInView === undefined) continue;
        inView.set(target, isInView);
        if (isInView && !wasInView) fire(target);
      }
    },
    { threshold: [0, Math.max(threshold - 0.005, 0)] },
  );
  const refresh = (): void => {
    const current = new Set(sources.all());
    for (const element of inView.keys())
      if (!current.has(element) && inView.delete(element)) observer.unobserve(element);
    for (const element of current) if (!inView.has(element) && inView.set(element, false)) observer.observe(element);
  };
  refresh();
  for (const tree of sources.trees) watch(tree, refresh, signal);
  signal.addEventListener('abort', () => observer.disconnect());
}
