import { isA, copiedFrom, type Amounts } from '../../core/scene/index.js';
import { COPY, itemsOf, type Belt } from './belt.js';
import { passClicks } from './clicks.js';
import { keepAlike, treeOf, type Pair } from './looks.js';

/** A tiny item in a wide box gets no more copies than this. */
const MOST_COPIES = 600;

const FOCUSABLE =
  'a[href], area, button, input, select, textarea, summary, iframe, [controls], [contenteditable], [tabindex]';

function copyOf(item: Element, box: DOMRect, [dx, dy]: number[]): Element {
  const copy = item.cloneNode(true) as HTMLElement;
  const originals = treeOf(item);
  for (const [index, element] of treeOf(copy).entries()) {
    if (element.matches('mc-effect, mc-trigger, mc-sheet, script')) element.remove();
    // A radio button with the same name would take the original's check.
    for (const name of ['id', 'name', 'autofocus']) element.removeAttribute(name);
    if (isA(element, HTMLImageElement)) element.loading = 'eager';
    // The pointer reaches it, and neither the keyboard nor a form does.
    if (element.matches(FOCUSABLE)) element.setAttribute('tabindex', '-1');
    if ('form' in element) element.setAttribute('form', '');
    copiedFrom.set(element, originals[index]);
  }
  copy.setAttribute(COPY, '');
  copy.setAttribute('aria-hidden', 'true');
  const place = {
    position: 'absolute',
    inset: `${box.y + dy}px auto auto ${box.x + dx}px`,
    width: `${box.width}px`,
    height: `${box.height}px`,
  };
  const plain = {
    margin: '0',
    'box-sizing': 'border-box',
    'max-width': 'none',
    'max-height': 'none',
    'grid-area': 'auto',
    'user-select': 'none',
    '-webkit-user-select': 'none',
  };
  for (const [name, text] of Object.entries({ ...place, ...plain })) copy.style?.setProperty(name, text, 'important');
  return copy;
}

const setsToMake = ({ sets, boxes }: Belt): number => Math.min(sets, Math.ceil(MOST_COPIES / boxes.length));

/** What the copies will add to the page. */
export function sizeOfCopies(target: Element, belt: Belt): Amounts {
  const originals = [...target.childNodes].filter((node) => !(isA(node, Element) && node.hasAttribute(COPY)));
  const size = { elements: 0, characters: 0 };
  for (const node of originals) {
    size.elements += setsToMake(belt) * (isA(node, Element) ? treeOf(node).length : 0);
    size.characters += setsToMake(belt) * (isA(node, Element) ? node.outerHTML : node.textContent!).length;
  }
  return size;
}

/** Adds the copies, each out of the flow so that the target keeps its size. Returns all that is to move. */
export function fill(target: Element, belt: Belt, isUpright: boolean, signal: AbortSignal): Element[] {
  const { period, boxes } = belt;
  const items = itemsOf(target).slice(0, boxes.length);
  const pairs = Array.from({ length: setsToMake(belt) }, (_, set) => {
    const shift = (set + 1) * period;
    return items.map((item, index): Pair => [item, copyOf(item, boxes[index], isUpright ? [0, shift] : [shift, 0])]);
  }).flat();
  const copies = pairs.map(([, copy]) => copy);
  target.append(...copies);
  keepAlike(target, pairs, signal);
  passClicks(target, signal);
  return [...items, ...copies];
}
