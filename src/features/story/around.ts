import { centreOf, overlap, roomOf } from '../../core/scene/index.js';

/** The paragraphs on each side of the middle of the view, whichever way they run. With their scroller out of sight, there are none. */
export function aroundView(all: Element[]): { passed?: Element; coming?: Element } {
  const paragraphs = all.filter((paragraph) => paragraph.getClientRects().length);
  if (!paragraphs.length) return {};
  const view = overlap(roomOf(paragraphs[0], /auto|scroll/), new DOMRect(0, 0, innerWidth, innerHeight));
  if (!view.width || !view.height) return {};

  const centres = paragraphs.map((paragraph) => centreOf(paragraph.getBoundingClientRect()));
  const [across, down] = centres.at(-1)!.map((last, axis) => last - centres[0][axis]);
  const axis = Math.abs(across) > Math.abs(down) ? 0 : 1;
  const sign = Math.sign([across, down][axis]) || 1;
  const middle = centreOf(view)[axis];
  const last = centres.findLastIndex((centre) => (middle - centre[axis]) * sign > 0);
  return { passed: paragraphs[last], coming: paragraphs[last + 1] };
}

/** The paragraph that the page's address leads to: the one that holds its anchor, or else the next. */
export function linkedIn(paragraphs: Element[]): Element | undefined {
  const anchor = paragraphs[0]?.ownerDocument.querySelector(':target');
  if (!anchor) return;
  const follows = (paragraph: Element): boolean =>
    !!(anchor.compareDocumentPosition(paragraph) & Node.DOCUMENT_POSITION_FOLLOWING);
  return paragraphs.find((paragraph) => paragraph.contains(anchor) || follows(paragraph));
}
