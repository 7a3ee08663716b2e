const holds = (element: Element, { clientX: x, clientY: y }: MouseEvent): boolean =>
  [...element.getClientRects()].some(
    ({ left, top, right, bottom }) => x >= left && x <= right && y >= top && y <= bottom,
  );

/** The part of an original that is under the pointer in one of its copies. */
function twinAt(pairs: [item: Element, copy: Element][], event: MouseEvent): Element | undefined {
  const [item, copy] = pairs.find(([, copy]) => holds(copy, event)) ?? [];
  if (!item) return;
  const index = [...copy!.querySelectorAll('*')].findLastIndex((part) => holds(part, event));
  return item.querySelectorAll('*')[index] ?? item;
}

/** Copies are inert, so a click goes through them. This gives it to the original, so that every logo is a link. */
export function passClicks(target: Element, pairs: [item: Element, copy: Element][], signal: AbortSignal): void {
  const pass = (event: Event): void => {
    const twin = event.target === target && twinAt(pairs, event as MouseEvent);
    if (!twin) return;
    event.stopImmediatePropagation();
    twin.dispatchEvent(new MouseEvent('click', event));
  };
  target.addEventListener('click', pass, { capture: true, signal });
}
