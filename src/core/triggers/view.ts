import { sceneHosts } from '../scene/match.js';
import { watch } from '../scene/watch.js';
import { listenToEvent } from './listen.js';
import type { Sources } from './sources.js';

export interface ViewListener {
  /** Those that come into view together are one batch. */
  enter?(sources: Element[]): void;
  leave?(sources: Element[]): void;
  /** Whether a source still matters. The browser checks each watched box on every frame. */
  wants?(source: Element): boolean;
  /** Sources that are new on the page, and those that have left it. */
  find?(added: Element[], removed: Element[]): void;
}

/** Judges whether enough of a source shows. With none, any part does. */
export interface Gauge {
  ratios: number[];
  isEnough(entry: IntersectionObserverEntry, lookAgain: (box: Element) => void): boolean;
}

const displayOf = (element: Element): string => getComputedStyle(element).display;

/** A source with `display: contents` has no box to come into view, so the first that it holds stands in. */
const boxOf = (source: Element): Element =>
  (displayOf(source) === 'contents' &&
    [...source.querySelectorAll('*')].find((inner) => !/contents|none/.test(displayOf(inner)))) ||
  source;

/** Tells when a source, or the focus, comes into view, and when the last of it has left. */
export function listenToView(sources: Sources, listener: ViewListener, signal: AbortSignal, gauge?: Gauge): void {
  const inView = new Map<Element, boolean>();
  /** The source that each watched box stands for. */
  const watched = new Map<Element, Element>();
  const lookAgain = (box: Element): void => {
    observer.unobserve(box);
    if (watched.has(box)) observer.observe(box);
  };
  const tell = (elements: Element[], isInView: boolean): void => {
    const changed = elements.filter((element) => inView.get(element) === !isInView);
    for (const element of changed) inView.set(element, isInView);
    if (changed.length) listener[isInView ? 'enter' : 'leave']?.(changed);
  };
  const observer = new IntersectionObserver(
    (entries) => {
      const [entered, left]: Element[][] = [[], []];
      for (const entry of new Map(entries.map((latest) => [latest.target, latest])).values()) {
        const source = watched.get(entry.target)!;
        // A source that only touches the edge counts as intersecting.
        if (!entry.isIntersecting || !entry.intersectionRatio) left.push(source);
        else if (inView.get(source) === false && (gauge?.isEnough(entry, lookAgain) ?? true)) entered.push(source);
      }
      tell(left, false);
      tell(
        entered.sort((a, b) => (a.compareDocumentPosition(b) & 2 ? 1 : -1)),
        true,
      );
      for (const { target } of entries)
        if (listener.wants?.(watched.get(target)!) === false) observer.unobserve(target);
    },
    { threshold: [0, 1e-6, ...(gauge?.ratios ?? [])] },
  );
  const refresh = (): void => {
    const current = new Set(sources.all());
    const removed = [...inView.keys()].filter((element) => !current.has(element));
    const added = [...current].filter((element) => !inView.has(element));
    for (const source of removed) inView.delete(source);
    for (const [box, source] of removed.length ? watched : []) {
      if (current.has(source)) continue;
      watched.delete(box);
      observer.unobserve(box);
    }
    for (const source of added) {
      const box = boxOf(source);
      inView.set(source, false);
      watched.set(box, source);
      observer.observe(box);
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
