/** Has entrances that are out of sight wait until they scroll into view. It writes nothing to the DOM. */
import { addToOwnPlace, ENTERS, entrances, remade, stepAside, WAITING, type Entrance } from './animations.js';

/** What `enter.js` and the full script share, since a page may load both. */
interface Shared {
  /** Is told of elements that have come onto the page. */
  found?(elements: Element[]): void;
}

const KEY = Symbol.for('motion-clip enter');

const secondsOf = (element: Element, name: string): number =>
  parseFloat(getComputedStyle(element).getPropertyValue(name)) || 0;

/** Those of one list that arrive together take turns, from the first of them. */
function delaysOf(elements: Element[]): (number | undefined)[] {
  const turns = new Map<Node, number>();
  return elements.map((element) => {
    const list = element.parentElement;
    if (!list?.matches('[data-mc-enter~=each]')) return;
    turns.set(list, (turns.get(list) ?? -1) + 1);
    return 1000 * (secondsOf(element, '--mc-delay') + turns.get(list)! * secondsOf(element, '--mc-stagger'));
  });
}

function start(): Shared {
  const shared: Shared = {};
  const seen = new WeakSet<Element>();
  const waiting = new Map<Element, [entrance: Entrance, cover: Animation]>();
  const still = matchMedia('print,(prefers-reduced-motion)');

  function forget(element: Element): void {
    waiting.get(element)?.[1].cancel();
    waiting.delete(element);
    views.unobserve(element);
  }

  /** @param plays False to show them at once. */
  function release(elements: Element[], plays?: boolean): void {
    const delays = plays ? delaysOf(elements) : [];
    elements.forEach((element, index) => {
      const [entrance] = waiting.get(element)!;
      forget(element);
      seen.add(element);
      if (delays[index] !== undefined) entrance.effect.updateTiming({ delay: delays[index] });
      if (plays) entrance.play();
    });
  }

  const views = new IntersectionObserver((entries) => {
    const arrived = entries.flatMap(({ target, isIntersecting }) =>
      isIntersecting && waiting.has(target) ? target : [],
    );
    release(
      [...new Set(arrived)].sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1)),
      true,
    );
  });

  /** Decides of each element whether it plays now, waits, or has been seen. All reads come before all writes. */
  function examine(elements: Element[], underWay?: Map<Element, Entrance>): void {
    const running = underWay ?? entrances();
    const due = elements.filter((element) => running.has(element));
    const waysBack = due.map((element) => stepAside(running.get(element)!));
    const looks = due.map((element) => [element.getBoundingClientRect(), getComputedStyle(element).translate] as const);
    // What was there before this script has its turn already.
    const delays = underWay ? [] : delaysOf(due);
    due.forEach((element, index) => {
      const entrance = running.get(element)!;
      const [{ top, left, right }, translate] = looks[index];
      waysBack[index]();
      if (seen.has(element)) return entrance.finish();
      if (translate !== 'none') addToOwnPlace(entrance, translate);
      forget(element);
      if (delays[index] !== undefined) entrance.effect.updateTiming({ delay: delays[index] });
      if (top < innerHeight && left < innerWidth && right >= 0) return void seen.add(element);
      entrance.cancel();
      // An animation that has ended costs nothing on each frame.
      const cover = element.animate({ opacity: [0, 0] }, { fill: 'both', id: WAITING });
      cover.persist();
      waiting.set(element, [entrance, cover]);
      views.observe(element);
    });
  }

  // The browser plays an entrance again whenever its element is hidden and shown, as in a tab. This hears of that before it is painted.
  const hidden = new WeakSet<Element>();
  const sizes = new ResizeObserver((entries) => {
    const shown = entries.filter(({ target }) =>
      target.checkVisibility() ? hidden.delete(target) : !hidden.add(target),
    );
    if (shown.length) examine(shown.map(({ target }) => target));
  });

  function follow(elements: Element[], running?: Map<Element, Entrance>): void {
    if (!elements.length) return;
    examine(elements, running);
    for (const element of elements) {
      if (!element.checkVisibility()) hidden.add(element);
      sizes.observe(element);
    }
    shared.found?.(elements);
  }

  const within = (nodes: Node[]): Element[] => [
    ...new Set(
      (nodes.filter((node) => node.nodeType === Node.ELEMENT_NODE) as Element[]).flatMap((node) => [
        ...(node.matches(ENTERS) ? [node] : []),
        ...node.querySelectorAll(ENTERS),
      ]),
    ),
  ];

  new MutationObserver((records) => {
    for (const element of within(records.flatMap(({ removedNodes }) => [...removedNodes]))) {
      forget(element);
      sizes.unobserve(element);
    }
    follow(within(records.flatMap(({ addedNodes }) => [...addedNodes])).filter(({ isConnected }) => isConnected));
  }).observe(document, { childList: true, subtree: true });

  const showAll = (): void => release([...waiting.keys()]);
  still.addEventListener('change', showAll);
  addEventListener('beforeprint', showAll);
  addEventListener('focusin', ({ target }) =>
    release([...waiting.keys()].filter((element) => element.contains(target as Node))),
  );

  const all = within([document.documentElement]);
  let running = all.length ? entrances() : undefined;
  // If this script is late, some have ended. Those on the screen, or above it, have been seen.
  const ended = all.filter((element) => !running!.has(element) && element.checkVisibility());
  const unseen = ended.filter((element) => element.getBoundingClientRect().top >= innerHeight);
  for (const element of ended) seen.add(element);
  for (const element of unseen) seen.delete(element);
  if (unseen.length && !still.matches) running = remade(running!);
  follow(all, running);
  return shared;
}

/** It gives nothing on a server. */
export const holdEntrances = (): Shared | undefined =>
  typeof document === 'undefined' ? undefined : ((globalThis as { [KEY]?: Shared })[KEY] ??= start());
