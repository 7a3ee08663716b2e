/** A marquee's children in one row or column, and the measures of that. */
import { adopt, expectCopies, isContent, outerBoxOf, repairs } from '../../core/scene/index.js';
import { boxText, isSentence, RUN } from './sentence.js';

const MARK = 'data-mc-marquee';
export const COPY = 'data-mc-copy';

/** `scroll` is for the keyboard, whose focus must be seen, and `wrap` for a reader who gets no movement. */
export type Mode = 'run' | 'scroll' | 'wrap';

const STYLE = `@layer motion-clip {
  [${MARK}] { flex-flow: row nowrap !important; justify-content: flex-start !important; overflow-x: clip !important; min-width: 0 !important }
  [${MARK}~=block] { display: flex !important }
  [${MARK}~=inline] { display: inline-flex !important }
  [${MARK}~=placed] { position: relative !important }
  [${MARK}~=down] { flex-direction: column !important; overflow: clip !important; min-height: 0 !important }
  [${MARK}~=scroll] { overflow: auto !important; scrollbar-width: none !important }
  [${MARK}~=wrap] { overflow: auto !important }
  [${MARK}~=wrap]:not([${MARK}~=down]) { flex-wrap: wrap !important }
  [${MARK}] > * { flex-shrink: 0 !important; flex-grow: 0 !important }
  [${MARK}~=wrap]:not([${MARK}~=down]) > * { max-width: 100% !important; white-space: normal !important }
  :where([${MARK}]) { max-width: 100% }
  [${MARK}~=sentence]:not([${MARK}~=down], [${MARK}~=wrap]) { white-space: nowrap !important }
  [${MARK}~=sentence]:not([${MARK}~=wrap]) > :not(br, script, style, template, [hidden]) { display: inline-block; text-indent: 0 }
  [${MARK}~=sentence][${MARK}~=block] { display: block !important }
  [${MARK}~=sentence][${MARK}~=inline] { display: inline-block !important }
  [${MARK}~=sentence]:not([${MARK}~=wrap]) { text-align: start !important }
  ${RUN} { text-decoration: inherit }
}`;

const laidOut = new WeakSet<Element>();

function takeApart(target: Element): void {
  for (const copy of target.querySelectorAll(`:scope > [${COPY}]`)) copy.remove();
  for (const wrapper of target.querySelectorAll(`:scope > ${RUN}`)) wrapper.replaceWith(...wrapper.childNodes);
  target.removeAttribute(MARK);
}

repairs.add({ marquee: { selector: `[${MARK}]`, isOriginal: (element) => laidOut.has(element), undo: takeApart } });

/** Lays a target out as a belt. Returns the way back. */
export function layOut(target: Element, isUpright: boolean, mode: Mode): () => void {
  const { display, position } = getComputedStyle(target);
  const hasText = isSentence(target);
  const needs = [
    hasText && 'sentence',
    !(hasText ? /none/ : /flex|none/).test(display) && (display.startsWith('inline') ? 'inline' : 'block'),
    position === 'static' && 'placed',
  ];
  adopt(target.getRootNode() as Document, STYLE);
  target.setAttribute(MARK, [mode, isUpright && 'down', ...needs].filter(Boolean).join(' '));
  const unbox = hasText && mode !== 'wrap' ? boxText(target, isUpright && !!target.firstElementChild) : undefined;
  laidOut.add(target);
  expectCopies(target);
  return () => {
    unbox?.();
    takeApart(target);
    laidOut.delete(target);
  };
}

/** The children that take up room in the belt. */
export const itemsOf = (target: Element): Element[] =>
  [...target.children].filter(
    (child) =>
      isContent(child) && child.getClientRects().length && !/absolute|fixed/.test(getComputedStyle(child).position),
  );

export interface Belt {
  /** From an item to its copy. It is negative in a row that is read from the right. */
  period: number;
  /** How many sets of copies fill the box at every moment. */
  sets: number;
  /** Each item's box, within the target's padding box. */
  boxes: DOMRect[];
}

/** Reads something while no transform moves, turns or scales some elements. */
function inPlace<Result>(elements: Element[], read: () => Result): Result {
  const plain = { transform: 'none', translate: 'none', rotate: 'none', scale: 'none' };
  const isTransformed = (element: Element): boolean => {
    const style = getComputedStyle(element);
    return Object.keys(plain).some((name) => style.getPropertyValue(name) !== 'none');
  };
  const holds = elements.filter(isTransformed).map((element) => element.animate([plain, plain], { fill: 'both' }));
  try {
    return read();
  } finally {
    for (const hold of holds) hold.cancel();
  }
}

/** Each item's box, within the target's padding box. */
function boxesOf(target: Element, items: Element[]): DOMRect[] {
  const around: Element[] = [];
  for (let box: Element | undefined = target; box; box = outerBoxOf(box)) around.push(box);
  return inPlace([...around, ...items], () => {
    const frame = target.getBoundingClientRect();
    const { offsetWidth } = target as HTMLElement;
    // What is left is `zoom`, or an important transform. `offsetWidth` is rounded, so a small difference is no scale.
    const scale = Math.abs(frame.width - offsetWidth) > 1 ? frame.width / offsetWidth || 1 : 1;
    return items.map((item) => {
      const { x, y, width, height } = item.getBoundingClientRect();
      const left = (x - frame.x) / scale - target.clientLeft;
      const top = (y - frame.y) / scale - target.clientTop;
      return new DOMRect(left + target.scrollLeft, top + target.scrollTop, width / scale, height / scale);
    });
  });
}

/** Measures a target that is laid out. */
function measure(target: Element, isUpright: boolean): Belt {
  const style = getComputedStyle(target);
  const items = itemsOf(target);
  const boxes = boxesOf(target, items);
  if (!items.length) return { period: 0, sets: 0, boxes };

  const [start, end] = isUpright ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const inOrder = boxes.toSorted((a, b) => a[start] - b[start]);
  const margins = [start, end].map(
    (side) => parseFloat(getComputedStyle(items[0]).getPropertyValue(`margin-${side}`)) || 0,
  );
  // The seam gets the space that the items have between them, however the page makes it.
  const isText = target.matches(`[${MARK}~=sentence]`);
  const ownGap = parseFloat(isUpright ? style.rowGap : style.columnGap) || 0;
  const gap =
    inOrder[1] && !isText
      ? inOrder[1][start] - inOrder[0][end]
      : ownGap + margins[0] + margins[1] + (isText && !isUpright ? parseFloat(style.fontSize) : 0);
  const length = Math.max(Math.max(...boxes.map((box) => box[end])) - inOrder[0][start] + gap, 0);
  const room = isUpright ? target.clientHeight : target.clientWidth;
  return {
    period: !isUpright && style.direction === 'rtl' ? -length : length,
    sets: length >= 1 ? Math.ceil(room / length) : 0,
    boxes,
  };
}

export function measureAlone(target: Element, isUpright: boolean): Belt {
  if (laidOut.has(target)) return measure(target, isUpright);
  const undo = layOut(target, isUpright, 'run');
  try {
    return measure(target, isUpright);
  } finally {
    undo();
  }
}
