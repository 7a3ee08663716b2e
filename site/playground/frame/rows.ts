/** What the inspectors have drawn: a row for each tag, which knows its targets and its times. */
import { ROW, type BarRow } from '../../../elements/inspector/row.js';
import { TAG_INDEX } from '../messages.js';
import type { Clip } from './playheads.js';

export interface Line {
  element: HTMLElement;
  row: BarRow;
  clip: Clip;
}

export const rowOf = (element: EventTarget): BarRow | undefined => (element as { [ROW]?: BarRow })[ROW];

export const linesOf = (clips: Clip[]): Line[] =>
  clips.flatMap((clip) =>
    Array.from(clip.shadowRoot?.querySelectorAll<HTMLElement>('.line') ?? [], (element) => ({
      element,
      row: rowOf(element)!,
      clip,
    })),
  );

/** The author's own element: a piece of split text has no tag in the markup. */
export const authoredOf = (element: Element): Element | undefined => element.closest(`[${TAG_INDEX}]`) ?? undefined;

export function elementAt(root: ParentNode, index: number): Element | undefined {
  const found = root.querySelector(`[${TAG_INDEX}="${index}"]`);
  if (found) return found;
  for (const { shadowRoot } of root.querySelectorAll('mc-clip, mc-geom-board, div')) {
    const inner = shadowRoot && elementAt(shadowRoot, index);
    if (inner) return inner;
  }
}

/** Whether an element is inside another, also through shadow roots. */
export function holds(outer: Node, inner: Node): boolean {
  const root = inner.getRootNode();
  return outer.contains(inner) || (root instanceof ShadowRoot && holds(outer, root.host));
}
