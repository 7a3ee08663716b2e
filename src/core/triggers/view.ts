import { sceneHosts, watch, watchIntersections } from '../scene/index.js';
import { addTo } from '../values/index.js';
import { listenToEvent } from './listen.js';
import { carriersOf, isDisplaced, isReflowing, measureSightings, type Sighting } from './sighting.js';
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
  isEnough(sighting: Sighting, lookAgain: (box: Element) => void): boolean;
}

const displayOf = (element: Element): string => getComputedStyle(element).display;

/** A source with `display: contents` has no box to come into view, so the first that it holds stands in. */
function boxOf(source: Element): Element {
  if (displayOf(source) !== 'contents') return source;
  return [...source.querySelectorAll('*')].find((inner) => !/contents|none/.test(displayOf(inner))) ?? source;
}

function hasMovedSince({ target, boundingClientRect: then }: IntersectionObserverEntry): boolean {
  const { x, y, width } = target.getBoundingClientRect();
  return !!then.width && !!width && Math.hypot(x - then.x, y - then.y) > 1;
}

/** What can move a place that the browser is not watching. */
const MOVEMENTS = ['scroll', 'resize', 'load', 'toggle', 'transitionend', 'animationend'];

/** Tells when a source's place in the layout, or the focus, comes into view, and when the last of it has left. */
export function listenToView(sources: Sources, listener: ViewListener, signal: AbortSignal, gauge?: Gauge): void {
  const inView = new Map<Element, boolean>();
  /** The sources that each watched box stands for. */
  const watched = new Map<Element, Element[]>();
  const measured = new Set<Element>();
  let frame = 0;

  const isInView = (box: Element): boolean => watched.get(box)!.some((source) => inView.get(source));

  function forget(box: Element): void {
    observer.unobserve(box);
    measured.delete(box);
  }

  function lookAgain(box: Element): void {
    if (watched.has(box)) observer.observe(box);
  }

  function tell(elements: Element[], now: boolean): void {
    const changed = elements.filter((element) => inView.get(element) === !now);
    for (const element of changed) inView.set(element, now);
    if (changed.length) (now ? listener.enter : listener.leave)?.(changed);
  }

  function judge(sightings: Sighting[]): void {
    const entered: Element[] = [];
    const left: Element[] = [];
    for (const sighting of sightings) {
      const own = watched.get(sighting.target)!;
      // Waiting again may take a source out of its place, with no word to the page.
      if (!sighting.isSeen && isInView(sighting.target)) lookAgain(sighting.target);
      if (!sighting.isSeen) left.push(...own);
      else if (own.some((source) => !inView.get(source)) && (gauge?.isEnough(sighting, lookAgain) ?? true))
        entered.push(...own);
    }
    tell(left, false);
    tell(
      entered.sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1)),
      true,
    );
    for (const { target } of sightings)
      if (watched.get(target)?.every((source) => listener.wants?.(source) === false)) forget(target);
  }

  function measure(): void {
    frame = 0;
    for (const { target, isSeen } of measureSightings([...measured], (box) => !isInView(box))) {
      const isBack = !isDisplaced(target) && !isReflowing(target) && !carriersOf(target).length;
      if (isBack) measured.delete(target);
      // Any news goes by way of the observer, so that what comes into view together is one batch.
      if (isBack || isSeen !== isInView(target)) lookAgain(target);
    }
  }

  function measureSoon(): void {
    if (measured.size) frame ||= requestAnimationFrame(measure);
  }

  function hear(entries: IntersectionObserverEntry[]): void {
    const sightings: Sighting[] = [];
    const displaced: Element[] = [];
    for (const [target, entry] of new Map(entries.map((latest) => [latest.target, latest]))) {
      if (!watched.has(target)) continue;
      const { boundingClientRect, intersectionRect, rootBounds } = entry;
      // A source that only touches the edge counts as intersecting.
      const isSeen = entry.isIntersecting && entry.intersectionRatio > 0;
      const isNews = isSeen !== isInView(target);
      // It may have been out of its place when the browser looked, and be back by now.
      const mayNotHaveLeft = isNews && !isSeen && (isReflowing(target) || hasMovedSince(entry));
      if (isDisplaced(target) || mayNotHaveLeft || (isNews && carriersOf(target).length)) displaced.push(target);
      else sightings.push({ target, boundingClientRect, intersectionRect, rootBounds, isSeen });
    }
    for (const box of displaced) measured.add(box);
    for (const type of displaced.length ? MOVEMENTS : [])
      for (const tree of [window, ...sources.trees])
        tree.addEventListener(type, measureSoon, { capture: true, passive: true, signal });
    judge(displaced.length ? [...sightings, ...measureSightings(displaced, () => false)] : sightings);
  }

  const observer = watchIntersections({ threshold: [0, 1e-6, ...(gauge?.ratios ?? [])] }, hear, signal);

  function follow(current: Set<Element>): void {
    const removed = [...inView.keys()].filter((element) => !current.has(element));
    const added = [...current].filter((element) => !inView.has(element));
    for (const source of removed) inView.delete(source);
    for (const [box, own] of removed.length ? watched : []) {
      watched.set(
        box,
        own.filter((source) => current.has(source)),
      );
      if (watched.get(box)!.length) continue;
      watched.delete(box);
      forget(box);
    }
    for (const source of added) inView.set(source, false);
    listener.find?.(added, removed);
    for (const source of added) {
      const box = boxOf(source);
      addTo(watched, box, source);
      lookAgain(box);
    }
  }

  function refresh(records: MutationRecord[] = []): void {
    const all = sources.all();
    if (all.length !== inView.size || !all.every((source) => inView.has(source))) follow(new Set(all));
    // A new class can move or clip a source that is off the screen, and the browser would say nothing.
    for (const { target, type } of records)
      if (type === 'attributes' && inView.get(target as Element) === false) lookAgain(target as Element);
    measureSoon();
  }

  refresh();
  // A clip that is its own source stays so.
  if (sources.named || !sceneHosts.has(sources.all()[0]))
    for (const tree of sources.trees) watch(tree, refresh, signal);
  listenToEvent('focusin', sources, (source) => tell([source as Element], true), signal);
  signal.addEventListener('abort', () => cancelAnimationFrame(frame));
}
