/** One observer serves all that ask the same question, since the browser works through each observer on every frame. */
import { callEach } from '../problems/index.js';
import { addTo } from '../values/index.js';

type Listener = (entries: IntersectionObserverEntry[]) => void;

export interface Intersections {
  /** Its listener hears how the box stands, also if it was watching it already. */
  observe(box: Element): void;
  unobserve(box: Element): void;
}

class SharedObserver {
  readonly listeners = new WeakMap<Element, Set<Listener>>();
  readonly observer: IntersectionObserver;
  users = 0;
  #unheard: IntersectionObserverEntry[] = [];

  constructor(options: IntersectionObserverInit) {
    // Outside a frame, reading a style would restyle every running animation, and the next frame would do so again.
    this.observer = new IntersectionObserver((entries) => {
      if (!this.#unheard.length) requestAnimationFrame(() => this.#tell());
      this.#unheard = this.#unheard.concat(entries);
    }, options);
  }

  #tell(): void {
    const batches = new Map<Listener, IntersectionObserverEntry[]>();
    for (const entry of this.#unheard.splice(0))
      for (const listener of this.listeners.get(entry.target) ?? []) addTo(batches, listener, entry);
    callEach(batches, ([listener, entries]) => listener(entries));
  }
}

const observers = new Map<string, SharedObserver>();

/** As an `IntersectionObserver`, until `signal` aborts. The listener may hear the same news twice. */
export function watchIntersections(
  options: IntersectionObserverInit,
  hear: Listener,
  signal: AbortSignal,
): Intersections {
  const key = JSON.stringify(options);
  if (!observers.has(key)) observers.set(key, new SharedObserver(options));
  const shared = observers.get(key)!;
  const { observer, listeners } = shared;
  shared.users++;
  const boxes = new Set<Element>();
  const listener: Listener = (entries) => signal.aborted || hear(entries);
  const unobserve = (box: Element): void => {
    if (!boxes.delete(box)) return;
    listeners.get(box)!.delete(listener);
    if (!listeners.get(box)!.size) observer.unobserve(box);
  };
  signal.addEventListener('abort', () => {
    boxes.forEach(unobserve);
    if (--shared.users) return;
    observer.disconnect();
    observers.delete(key);
  });
  return {
    unobserve,
    observe(box) {
      if (signal.aborted) return;
      boxes.add(box);
      listeners.set(box, (listeners.get(box) ?? new Set<Listener>()).add(listener));
      observer.unobserve(box);
      observer.observe(box);
    },
  };
}
