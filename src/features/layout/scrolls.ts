import { outerBoxOf, type Point } from '../../core/scene/index.js';
import { plus } from './places.js';

const offsetOf = (box: Element): Point => [box.scrollLeft, box.scrollTop];

/**
 * A change of layout can move a scroller: to keep something in place, or because less is left to scroll. The reader
 * saw the items before that, so it counts towards where they glide from. Any other scrolling does not.
 */
export class Scrolls {
  readonly #known = new Map<Element, Point>();

  /** Notes the scrollers around some elements, as they are now. */
  note(parents: Iterable<Element>): void {
    this.#known.clear();
    for (const parent of parents)
      for (let box: Element | undefined = parent; box && !this.#known.has(box); box = outerBoxOf(box))
        this.#known.set(box, offsetOf(box));
  }

  update({ target }: Event): void {
    const box = ((target as Document).scrollingElement ?? target) as Element;
    if (this.#known.has(box)) this.#known.set(box, offsetOf(box));
  }

  /** @param gaps How far the items have moved in the layout, backwards. The result gives the jump that an item saw. */
  jumps(gaps: Point[]): (item: Element) => Point {
    const jumps = [...this.#known].flatMap(([box, before]): [Element, Point][] => {
      const jump = plus(offsetOf(box), before, -1).map((change, axis) => {
        if (!change) return 0;
        const most = axis ? box.scrollHeight - box.clientHeight : box.scrollWidth - box.clientWidth;
        const wasCutShort = Math.abs(before[axis]) > most + 1;
        return wasCutShort || gaps.some((gap) => gap[axis] && Math.abs(gap[axis] + change) <= 1) ? change : 0;
      }) as Point;
      return jump.some(Boolean) ? [[box, jump]] : [];
    });
    return (item) =>
      jumps.reduce(
        (sum, [box, jump]): Point => (box.contains(item) || !box.getRootNode().contains(item) ? plus(sum, jump) : sum),
        [0, 0] as Point,
      );
  }
}
