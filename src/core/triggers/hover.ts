import { isA, watch } from '../scene/index.js';
import type { Arming } from './arming.js';
import { thereAndBack } from './there-and-back.js';

/**
 * A source is hovered while a pointer is over it or the keyboard's focus is in it.
 * A tap hovers it until the next tap elsewhere.
 */
export function listenToHover(arming: Arming): void {
  const { sources, signal } = arming;
  const { on, off } = thereAndBack(arming);
  const holders = { pointer: [] as Element[], focus: [] as Element[] };

  const hold = (by: keyof typeof holders, path: EventTarget[]): void => {
    const before = new Set([...holders.pointer, ...holders.focus]);
    holders[by] = path.filter(
      (node): node is Element => isA(node, Element) && (sources.global ? node === sources.all()[0] : sources.has(node)),
    );
    const now = new Set([...holders.pointer, ...holders.focus]);
    for (const source of now) if (!before.has(source)) on(source);
    for (const source of before) if (!now.has(source)) void off(source);
  };

  /** Where a real mouse last was. */
  let place: PointerEvent | undefined;
  let frame = 0;
  // Browsers are slow to tell, or never do, when the page has moved under a mouse that stands still.
  const lookAgain = (): void => {
    frame = 0;
    if (signal.aborted) return;
    const isUnder = (source: Element): boolean =>
      source.isConnected &&
      (!place || source.contains((source.getRootNode() as Document).elementFromPoint(place.clientX, place.clientY)));
    hold('pointer', holders.pointer.filter(isUnder));
    hold(
      'focus',
      holders.focus.filter((source) => source.isConnected && source.matches(':focus-within')),
    );
  };
  const lookSoon = (): void => {
    if (holders.pointer.length || holders.focus.length) frame ||= requestAnimationFrame(lookAgain);
  };

  const listeners: Record<string, (event: PointerEvent) => unknown> = {
    scroll: lookSoon,
    pointermove: (event) => (place = event.isTrusted && event.pointerType !== 'touch' ? event : undefined),
    pointerover: (event) => event.pointerType !== 'touch' && hold('pointer', event.composedPath()),
    // Where the pointer goes on to something, its `pointerover` follows.
    pointerout: (event) => event.pointerType !== 'touch' && !event.relatedTarget && hold('pointer', []),
    // A finger that scrolls is cancelled, and so never comes up.
    pointerup(event) {
      if (event.pointerType !== 'touch') return;
      place = undefined;
      hold('pointer', event.composedPath());
    },
    focusin: (event) =>
      hold('focus', (event.composedPath()[0] as Element).matches?.(':focus-visible') ? event.composedPath() : []),
    focusout: (event) => !event.relatedTarget && hold('focus', []),
  };
  for (const tree of new Set([document, ...sources.trees])) {
    watch(tree, (records) => records.some(({ type }) => type === 'childList') && lookSoon(), signal);
    for (const [type, listener] of Object.entries(listeners))
      tree.addEventListener(type, listener as EventListener, { capture: true, passive: true, signal });
  }
}
