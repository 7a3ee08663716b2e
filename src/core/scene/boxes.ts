/** Where elements are drawn, and what cuts them off. */
import { isA } from './realms.js';

export type Point = [x: number, y: number];

/** The box that an element is drawn in, through slots and shadow roots. */
export const outerBoxOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

export const centreOf = ({ x, y, width, height }: DOMRectReadOnly): Point => [x + width / 2, y + height / 2];

/** What two boxes share. Where that is nothing, it has no width or no height. */
export function overlap(a: DOMRectReadOnly, b: DOMRectReadOnly): DOMRect {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const right = Math.min(a.right, b.right);
  const bottom = Math.min(a.bottom, b.bottom);
  return new DOMRect(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
}

const FAR = 1e8;

/**
 * The part of the plane in which an element can show, inside the boxes that cut it off.
 * @param cuts The values of `overflow` that count. By default, scrollers do not.
 */
export function roomOf(element: Element, cuts = /hidden|clip/): DOMRect {
  let room = new DOMRect(-FAR, -FAR, 2 * FAR, 2 * FAR);
  const { body, documentElement } = element.ownerDocument;
  for (let box = element; ;) {
    // A box that is out of the flow escapes all up to the one that it is placed in.
    const isLoose = isA(box, HTMLElement) && /absolute|fixed/.test(getComputedStyle(box).position);
    const outer = isLoose ? (box as HTMLElement).offsetParent : outerBoxOf(box);
    if (!outer || outer === body || outer === documentElement) return room;
    const { overflowX, overflowY, display } = getComputedStyle((box = outer));
    if (display === 'contents' || !cuts.test(overflowX + overflowY)) continue;
    const { x, y, width, height } = box.getBoundingClientRect();
    const [left, across] = cuts.test(overflowX) ? [x, width] : [-FAR, 2 * FAR];
    const [top, down] = cuts.test(overflowY) ? [y, height] : [-FAR, 2 * FAR];
    room = overlap(room, new DOMRect(left, top, across, down));
  }
}

/** Where an element can be brought into view by scrolling down the page, or in its scrollers. */
export function reachOf(element: Element): DOMRect {
  return overlap(roomOf(element), new DOMRect(-scrollX, -scrollY, document.documentElement.clientWidth, FAR));
}

/** Where layout puts an element, whatever transforms and scrolling do to it. */
export function laidOutAt(element: Element, isSideways: boolean): number {
  if (!isA(element, HTMLElement)) {
    const outer = outerBoxOf(element)!;
    const side = isSideways ? 'left' : 'top';
    return laidOutAt(outer, isSideways) + element.getBoundingClientRect()[side] - outer.getBoundingClientRect()[side];
  }
  const parent = element.offsetParent;
  const isBare = !parent || (parent === element.ownerDocument.body && getComputedStyle(parent).position === 'static');
  return (
    (isSideways ? element.offsetLeft : element.offsetTop) +
    (isBare ? 0 : laidOutAt(parent, isSideways) + (isSideways ? parent.clientLeft : parent.clientTop))
  );
}

/** The element that has the focus, and all the boxes that it is drawn in. */
export function holdersOfFocus(): Element[] {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const holders: Element[] = [];
  for (let box = focused ?? undefined; box && box !== document.body; box = outerBoxOf(box)) holders.push(box);
  return holders;
}
