/** Arithmetic on values that most pages never need. */
import { fault } from '../problems/fault.js';
import type { Setting } from './changes.js';
import { isKeyword, NONE } from './css.js';
import type { Reading } from './probe.js';
import type { Property } from './property.js';
import type { Tween } from '../tracks/chain.js';
import { mixQuantities, parseQuantity, weightedSum } from '../values/quantity.js';
import { tokens } from '../values/text.js';

/** The values between two lengths in different units, or two colours. */
export function betweenOthers(first: string, last: string): (fraction: number) => string {
  if ([first, last].every((end) => parseQuantity(end) || /^(var|calc|min|max|clamp)\(/i.test(end))) {
    return (fraction) => mixQuantities(first, last, fraction);
  }
  if (CSS.supports('color', first) && CSS.supports('color', last)) {
    return (fraction) => `color-mix(in srgb, ${first}, ${last} ${Math.min(Math.max(fraction, 0), 1) * 100}%)`;
  }
  throw fault('staggerEnds');
}

/** Applies `+=` or `-=` to each part of a CSS value. */
export function offsetCss(start: string, amount: string, sign: number, inRange: (text: string) => string): string {
  const starts = isKeyword(start) ? ['0'] : tokens(start);
  const amounts = tokens(amount);
  const sums = (starts.length > amounts.length ? starts : amounts).map((_, index) =>
    weightedSum(starts[index] ?? starts[0], 1, amounts[index] ?? amounts[0], sign),
  );
  return parseQuantity(sums.join(' ')) ? inRange(sums[0]) : sums.join(' ');
}

/** The value that adds nothing when it is layered on `name`. */
export function neutralValue(name: string): string {
  return NONE[name] ?? ['transparent', '0px', '0', 'none'].find((text) => CSS.supports(name, text)) ?? '0';
}

/** Gives each part its share of a tween on the whole property. */
export function* spreadOverParts(
  tween: Tween,
  target: Element,
  parts: NonNullable<Property['parts']>,
  byPart: Tween[][],
): Reading<void> {
  const sides: (Setting[] | undefined)[] = [];
  for (const setting of [tween.from, tween.to]) {
    sides.push(
      setting &&
        (setting.anchored
          ? byPart.map(() => setting)
          : (yield* parts.split(target, setting.text)).map((text) => ({ text, sign: 0 }))),
    );
  }
  byPart.forEach((list, part) => list.push({ ...tween, from: sides[0]?.[part], to: sides[1]?.[part] }));
}
