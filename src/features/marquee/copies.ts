import { isA, timelineElements, type Amounts } from '../../core/scene/index.js';
import { COPY, itemsOf, type Belt } from './belt.js';
import { passClicks } from './clicks.js';

/** A tiny item in a wide box gets no more copies than this. */
const MOST_COPIES = 600;

/** Only so many elements have their styles compared. */
const MOST_COMPARED = 250;

/** What a copy's own place decides, or what follows from the rest. */
const UNCOMPARED = /^(--|interactivity|pointer-events|(-webkit-)?user-select|translate|.*-origin$)|inline|block/;
const PLACING = /^(position|top|right|bottom|left|width|height|(min|max)-(width|height)|margin|box-sizing)/;

const treeOf = (element: Element): Element[] => [element, ...element.querySelectorAll('*')];

function copyOf(item: Element, box: DOMRect, [dx, dy]: number[]): Element {
  const copy = item.cloneNode(true) as HTMLElement;
  for (const element of treeOf(copy)) {
    if (element.matches('mc-effect, mc-trigger, mc-sheet, script')) element.remove();
    // A radio button with the same name would take the original's check.
    for (const name of ['id', 'name', 'autofocus']) element.removeAttribute(name);
    if (isA(element, HTMLImageElement)) element.loading = 'eager';
    // No selector may pick it.
    timelineElements.add(element);
  }
  for (const name of [COPY, 'inert']) copy.setAttribute(name, '');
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
  };
  for (const [name, text] of Object.entries({ ...place, ...plain })) copy.style?.setProperty(name, text, 'important');
  return copy;
}

/** Rules that go by id or by place, such as `:nth-child()`, give a copy another look. The jump back would show that. */
function matchLooks(pairs: [item: Element, copy: Element][]): void {
  const fixes: [HTMLElement, string, string][] = [];
  const looks = new Map<Element, [string, string][]>();
  let compared = 0;
  let comparable: string[] | undefined;
  for (const [item, copy] of pairs) {
    const [originals, twins] = [treeOf(item), treeOf(copy)];
    if (originals.length !== twins.length) continue;
    compared += twins.length;
    if (compared > MOST_COMPARED) break;
    originals.forEach((original, index) => {
      const [own, other] = [original, twins[index]].map((element) => getComputedStyle(element));
      const all = (comparable ??= Array.from(own).filter((name) => !UNCOMPARED.test(name)));
      const names = (): string[] => (index ? all : all.filter((name) => !PLACING.test(name)));
      if (!looks.has(original))
        looks.set(
          original,
          names().map((name) => [name, own.getPropertyValue(name)]),
        );
      for (const [name, text] of looks.get(original)!)
        if (other.getPropertyValue(name) !== text) fixes.push([twins[index] as HTMLElement, name, text]);
    });
  }
  for (const [twin, name, text] of fixes) twin.style?.setProperty(name, text);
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
    return items.map((item, index): [Element, Element] => [
      item,
      copyOf(item, boxes[index], isUpright ? [0, shift] : [shift, 0]),
    ]);
  }).flat();
  const copies = pairs.map(([, copy]) => copy);
  target.append(...copies);
  matchLooks(pairs);
  passClicks(target, pairs, signal);
  return [...items, ...copies];
}
