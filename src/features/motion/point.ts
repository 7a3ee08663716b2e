import { isA } from '../../core/scene/index.js';
import { clean, parseQuantity } from '../../core/values/index.js';
import { fault } from './messages.js';

/** A place along one axis of a box: a part of its size, plus some pixels. */
export interface Coordinate {
  part: number;
  pixels: number;
}

export type BoxPoint = [x: Coordinate, y: Coordinate];

const KEYWORDS = new Map(Object.entries({ left: 0, top: 0, center: 0.5, centre: 0.5, right: 1, bottom: 1 }));

function parseCoordinate(text: string, whole: string): Coordinate {
  const coordinate = { part: 0, pixels: 0 };
  for (const term of text.split(/(?<=.)(?=[+-])/)) {
    const [amount, unit] = KEYWORDS.has(term) ? [KEYWORDS.get(term)! * 100, '%'] : (parseQuantity(term) ?? []);
    if (unit === '%') coordinate.part += amount! / 100;
    else if (unit === 'px' || unit === '') coordinate.pixels += amount!;
    else throw fault('badPoint', whole);
  }
  return coordinate;
}

/** Reads a point as in `background-position`, with sums: `right center`, `25% 10px`, `center + 10px bottom`. */
export function parsePoint(written: string): BoxPoint {
  const text = clean(written)
    .toLowerCase()
    .replace(/ *([+-]) +| +(\+)/g, '$1$2')
    .replace(/(?<=[a-z])-(?=[a-z])/g, ' ');
  const [first, second = 'center', extra] = text.split(/[ ,]+/);
  if (extra) throw fault('badPoint', written);
  const parts = /^(top|bottom)/.test(first) || /^(left|right)/.test(second) ? [second, first] : [first, second];
  if (/top|bottom/.test(parts[0]) || /left|right/.test(parts[1])) throw fault('badPoint', written);
  return parts.map((part) => parseCoordinate(part, written)) as BoxPoint;
}

/** A point of an element, on the screen. Its pixels are the element's own, so they scale with it. */
export function pointOn(element: Element, [x, y]: BoxPoint): { x: number; y: number } {
  const box = element.getBoundingClientRect();
  const scale = (isA(element, HTMLElement) && box.width / element.offsetWidth) || 1;
  return { x: box.x + box.width * x.part + x.pixels * scale, y: box.y + box.height * y.part + y.pixels * scale };
}
