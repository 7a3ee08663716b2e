import { fault, oneOf } from '../problems/fault.js';
import { parseEasing } from './easing.js';
import { mixQuantities, parseNumber, parseQuantity, parseTime } from './quantity.js';
import { split } from './text.js';

const isAmount = (text: string): boolean => !!parseQuantity(text) || /^(var|calc|min|max|clamp)\(/i.test(text);

/** The value at each fraction of the way from `first` to `last`. A plain number takes the other end's unit. */
export function between(first: string, last: string): (fraction: number) => string {
  const [a, b] = [parseQuantity(first), parseQuantity(last)];
  const line = (from: number, to: number, unit: string) => (fraction: number) => from + (to - from) * fraction + unit;
  if (a && b) {
    if (a[1] !== b[1] && /^m?s$/.test(a[1] || b[1])) return line(parseTime(first), parseTime(last), 'ms');
    if (a[1] === b[1] || !a[1] || !b[1]) return line(a[0], b[0], a[1] || b[1]);
  }
  if ([first, last].every(isAmount)) return (fraction) => mixQuantities(first, last, fraction);
  if (CSS.supports('color', first) && CSS.supports('color', last))
    return (fraction) => `color-mix(in srgb, ${first}, ${last} ${Math.min(Math.max(fraction, 0), 1) * 100}%)`;
  throw fault('staggerEnds');
}

/** Reads the arguments of `@stagger(a, b, position, easing, mode, reverse)`. */
export function parseStagger(args: string): (index: number, total: number) => string {
  const [first, last = '', position, easing, mode, reverse, ...extra] = split(args, ',');
  if (extra.length) throw fault('staggerArguments');
  const valueAt = between(first, last);
  const origin = parseQuantity(position || '0')?.[1].match(/^%?$/) ? parseNumber(position || '0') : NaN;
  if (!(origin >= 0 && origin <= 1)) {
    throw fault('staggerPosition');
  }
  const { formula } = parseEasing(easing || 'linear');
  const omni = oneOf(mode || 'linear', ['linear', 'omni'], 'stagger mode') === 'omni';
  const reversed = oneOf(reverse || 'false', ['true', 'false', 'reverse'], 'stagger direction') !== 'false';

  return (index, total) => {
    if (total < 2) return valueAt(0);
    const fraction = omni
      ? Math.abs(index / (total - 1) - origin) / Math.max(origin, 1 - origin)
      : ((index - Math.round(origin * (total - 1)) + total) % total) / (total - 1);
    return valueAt(formula(reversed ? 1 - fraction : fraction));
  };
}
