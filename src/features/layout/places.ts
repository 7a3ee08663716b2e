/** Where layout has put things. These are the browser's offsets, which no transform, animation or scrolling changes. */
import { isA, outerBoxOf, type Point } from '../../core/scene/index.js';

export interface Place {
  /** The nearest item around it, or else the outline's box. It glides along with that, so only a move within it counts. */
  frame: Element;
  /** From the frame. */
  at: Point;
  parent: Element;
  width: number;
  height: number;
  /** Its padding and borders, where sizes glide. */
  edges?: number[];
}

/** The nearest box around some roots. */
export interface Outline {
  box: Element;
  origin: Point;
  size: Point;
}

/**
 * A box that is centred, or fixed by its far edge, moves when its content grows. That move is returned, backwards.
 * A move that its growth cannot explain is the page's, and may have come long before.
 */
export function shiftBetween(before?: Outline, now?: Outline): Point {
  if (!before || before.box !== now?.box) return [0, 0];
  return plus(before.origin, now.origin, -1).map((shift, axis) => {
    const growth = now.size[axis] - before.size[axis];
    return shift * growth > 0 && Math.abs(shift) <= Math.abs(growth) + 1 ? shift : 0;
  }) as Point;
}

export const plus = (a: Point, b: Point, times = 1): Point => [a[0] + times * b[0], a[1] + times * b[1]];

export const isShown = (element: HTMLElement): boolean =>
  (!!element.offsetParent || element.getClientRects().length > 0) && element.checkVisibility();

/** Reads the layout of one moment. Items share their ancestors, so those are read once. */
export class Layout {
  readonly #origins = new Map<Element, Point>();
  readonly #scrolls = new Map<Element, Point>();

  /** An element with no box of its own, or no offsets, counts as where its holder is. */
  originOf(element: Element): Point {
    if (!this.#origins.has(element)) this.#origins.set(element, this.#readOrigin(element));
    return this.#origins.get(element)!;
  }

  /** How far what is in an element has been scrolled, by it and all around it. */
  scrollIn(element: Element | undefined): Point {
    if (!element) return [0, 0];
    if (!this.#scrolls.has(element))
      this.#scrolls.set(element, plus([element.scrollLeft, element.scrollTop], this.scrollIn(outerBoxOf(element))));
    return this.#scrolls.get(element)!;
  }

  outlineOf(roots: Element[]): Outline {
    let [box] = roots;
    while (
      box.parentElement &&
      !(roots.every((root) => box.contains(root)) && getComputedStyle(box).display !== 'contents')
    )
      box = box.parentElement;
    const { offsetWidth = 0, offsetHeight = 0 } = box as HTMLElement;
    return { box, origin: this.originOf(box), size: [offsetWidth, offsetHeight] };
  }

  placeOf(item: HTMLElement, frame: Element): Place {
    return {
      frame,
      at: plus(this.originOf(item), this.originOf(frame), -1),
      parent: item.parentElement!,
      width: item.offsetWidth,
      height: item.offsetHeight,
    };
  }

  /** From where an item is to where it was, if its frame had stood still. */
  gapBetween(item: Element, before: Place): Point {
    if (!before.frame.isConnected || !before.parent.isConnected) return [0, 0];
    const gap = plus(plus(this.originOf(before.frame), before.at), this.originOf(item), -1);
    const parent = item.parentElement!;
    return parent === before.parent ? gap : plus(gap, plus(this.scrollIn(parent), this.scrollIn(before.parent), -1));
  }

  #readOrigin(element: Element): Point {
    if (!isA(element, HTMLElement) || (!element.offsetParent && !element.getClientRects().length)) {
      const holder = outerBoxOf(element);
      return holder ? this.originOf(holder) : [0, 0];
    }
    const { offsetParent: parent, offsetLeft, offsetTop } = element;
    const isBare = !parent || (parent === element.ownerDocument.body && getComputedStyle(parent).position === 'static');
    return isBare
      ? [offsetLeft, offsetTop]
      : plus([offsetLeft + parent.clientLeft, offsetTop + parent.clientTop], this.originOf(parent));
  }
}
