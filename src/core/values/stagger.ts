import { ExtensionPoint, type ByName } from '../extension/index.js';
import { fault, oneOf } from '../problems/index.js';
import { parseEasing } from './easing.js';
import { mixQuantities, parseNumber, parseQuantity, parseTime } from './quantity.js';
import type { PerTarget } from './subject.js';
import { split } from './text.js';

const isAmount = (text: string): boolean => !!parseQuantity(text) || /^(var|calc|min|max|clamp)\(/i.test(text);

/** The value at each fraction of the way from `first` to `last`. A plain number takes the other end's unit. */
export function between(first: string, last: string): (fraction: number) => string {
  const a = parseQuantity(first);
  const b = parseQuantity(last);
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

const ORIGINS = new Map(Object.entries({ start: 0, center: 0.5, centre: 0.5, end: 1 }));

/** Each gives a target's turn, from 0 to 1. `origin` is `NaN` if `position` is a word that only some modes have. */
export const staggerModes = new ExtensionPoint<ByName<(origin: number, position: string) => PerTarget<number>>>(
  'staggerModes',
);

function inOrder(origin: number, spreads: boolean): PerTarget<number> {
  if (!(origin >= 0 && origin <= 1)) throw fault('staggerPosition');
  return ({ index, total }) =>
    spreads
      ? Math.abs(index / (total - 1) - origin) / Math.max(origin, 1 - origin)
      : ((index - Math.round(origin * (total - 1)) + total) % total) / (total - 1);
}

staggerModes.add({ linear: (origin) => inOrder(origin, false), omni: (origin) => inOrder(origin, true) });

/** Reads the arguments of `@stagger(a, b, position, easing, mode, reverse)`, or of `@stagger(step)`. */
export function parseStagger(args: string): PerTarget<string> {
  const [first, last = '', position, easing, mode, reverse, ...extra] = split(args, ',');
  if (extra.length) throw fault('staggerArguments');
  if (split(args, ',').length === 1) {
    const timesStep = between('0', first);
    return ({ index }) => timesStep(index);
  }
  const valueAt = between(first, last);
  const { formula } = parseEasing(easing || 'linear');
  const named = ORIGINS.get(position?.toLowerCase());
  // A word names a place to spread from, and not one to go on from.
  const way = oneOf(mode || (named === undefined ? 'linear' : 'omni'), staggerModes.names, 'stagger mode');
  const origin = named ?? (parseQuantity(position || '0')?.[1].match(/^%?$/) ? parseNumber(position || '0') : NaN);
  const fractionOf = staggerModes.get(way)!(origin, position);
  const reversed = oneOf(reverse || 'false', ['true', 'false', 'reverse'], 'stagger direction') !== 'false';
  return (subject) =>
    valueAt(subject.total < 2 ? 0 : formula(reversed ? 1 - fractionOf(subject) : fractionOf(subject)));
}
