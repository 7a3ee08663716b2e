/**
 * A box is neutral to the bidirectional algorithm, so split text must be told which way each part runs. Browsers do not
 * say what they worked out, so this follows the same rules (UAX #9) for text with no explicit controls.
 */

/** A number reads from the left, but stands in line with right-to-left text. */
export type Direction = 'ltr' | 'rtl' | 'number';

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc]/;

const STRONG = /[\p{L}\u200e\u200f\u061b\u061f]/u;

const BRACKETS = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g;

export const sideOf = (direction: Direction): Direction => (direction === 'number' ? 'rtl' : direction);

/** The direction of each code unit of a paragraph. */
export function directionsOf(text: string, base: Direction): Direction[] {
  const found: (Direction | undefined)[] = [];
  let strong = base;
  let isArabic = false;
  for (const { 0: token, index } of text.matchAll(/[#$%°£¥€]*\p{Nd}(?:[.,:/+-]?\p{Nd})*[#$%°£¥€]*|[^]\p{M}*/gu)) {
    found.length = index + token.length;
    if (/\p{Nd}/u.test(token)) {
      // After Arabic letters, signs such as % are no part of a number.
      const { 0: number, index: start } = (isArabic ? /\p{Nd}(.*\p{Nd})?/u : /.+/).exec(token)!;
      const direction = strong === 'rtl' || RIGHT_TO_LEFT.test(token) ? 'number' : 'ltr';
      found.fill(direction, index + start, index + start + number.length);
    } else if (STRONG.test(token)) {
      strong = RIGHT_TO_LEFT.test(token) ? 'rtl' : 'ltr';
      isArabic = /\p{sc=Arabic}/u.test(token);
      found.fill(strong, index);
    }
  }
  const before = (end: number): Direction => sideOf(found.slice(0, end).findLast(Boolean) ?? base);
  for (const { 0: pair, index } of text.matchAll(BRACKETS)) {
    const inside = found.slice(index, index + pair.length).flatMap((direction) => (direction ? sideOf(direction) : []));
    if (inside.length) found[index] = found[index + pair.length - 1] = inside.includes(base) ? base : before(index);
  }
  // What is left takes the direction of its two neighbours if they agree.
  for (let start = 0; start < text.length; start++) {
    if (found[start]) continue;
    let end = start;
    while (end < text.length && !found[end]) end++;
    const [left, right] = [found[start - 1] ?? base, found[end] ?? base].map(sideOf);
    found.fill(left === right ? left : base, start, end);
  }
  return found as Direction[];
}
