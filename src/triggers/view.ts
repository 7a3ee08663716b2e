import { sceneHosts } from '../scene/select.js';
import { watch } from '../scene/watch.js';
import { listenToEvent } from './listen.js';
import type { Sources } from './sources.js';

export interface ViewListener {
  /** Those that come into view together are one batch. */
  enter?(sources: Element[]): void;
  leave?(sources: Element[]): void;
  /** Sources that are new on the page, and those that have left it. */
  find?(added: Element[], removed: Element[]): void;
}

/** Along each axis, enough is `threshold` of the source or of the screen, or all that its scroller can show. */
function showsEnough(
  { boundingClientRect: box, intersectionRect: shown, rootBounds }: IntersectionObserverEntry,
  threshold: number,
): boolean {
  return (
    [
      ['height', 'top', 'bottom'],
      ['width', 'left', 'right'],
    ] as const
  ).every(
    ([size, start, end]) =>
      // Layout rounds boxes, so a source can fall a pixel short of the threshold that it crossed.
      shown[size] + 1 >= threshold * Math.min(box[size], rootBounds?.[size] ?? Infinity) ||
      (shown[start] > box[start] && shown[end] < box[end]),
  );
}

/** Tells when `threshold` of a source, or the focus, comes into view, and when the last of it has left. */
export function listenToView(threshold: number, sources: Sources, listener: ViewListener, signal: AbortSignal): void {
  const inView = new Map<Element, boolean>();
  /** Showing, but not enough. No ratio suits a source that is taller than its scroller, so these are checked on scrolling. */
  const partly = new Set<Element>();
  const recheck = (): void =>
    partly.forEach((element) => {
      observer.unobserve(element);
      observer.observe(element);
    });
  const tell = (elements: Element[], isInView: boolean): void => {
    const changed = elements.filter((element) => inView.get(element) === !isInView && inView.set(element, isInView));
    if (changed.length) listener[isInView ? 'enter' : 'leave']?.(changed);
  };
  const observer = new IntersectionObserver(
    (entries) => {
      const [entered, left]: Element[][] = [[], []];
      for (const entry of new Map(entries.map((latest) => [latest.target, latest])).values()) {
        const { target, isIntersecting, intersectionRatio } = entry;
        partly.delete(target);
        // A source that only touches the edge counts as intersecting.
        if (!isIntersecting || !intersectionRatio) left.push(target);
        else if (showsEnough(entry, threshold)) entered.push(target);
        else if (!inView.get(target)) partly.add(target);
      }
      for (const tree of [window, ...sources.trees])
        tree[partly.size ? 'addEventListener' : 'removeEventListener']('scroll', recheck, { capture: true, signal });
      tell(left, false);
      tell(
        entered.sort((a, b) => (a.compareDocumentPosition(b) & 2 ? 1 : -1)),
        true,
      );
    },
    { threshold: [0, 1e-6, threshold] },
  );
  const refresh = (): void => {
    const current = new Set(sources.all());
    const removed = [...inView.keys()].filter((element) => !current.has(element));
    const added = [...current].filter((element) => !inView.has(element));
    for (const element of removed) {
      inView.delete(element);
      partly.delete(element);
      observer.unobserve(element);
    }
    for (const element of added) {
      inView.set(element, false);
      observer.observe(element);
    }
    listener.find?.(added, removed);
  };
  refresh();
  // A clip that is its own source stays so.
  if (sources.named || !sceneHosts.has(sources.all()[0]))
    for (const tree of sources.trees) watch(tree, refresh, signal);
  listenToEvent('focusin', sources, (source) => tell([source as Element], true), signal);
  signal.addEventListener('abort', () => observer.disconnect());
}
