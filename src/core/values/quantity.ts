import { fault } from '../problems/index.js';
import { split } from './text.js';

/** A number and its unit, which is `''` for a plain number. */
export type Quantity = [amount: number, unit: string];

export function parseQuantity(text: string): Quantity | undefined {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) *([a-z]*|%)$/i.exec(text);
  return match && isFinite(+match[1]) ? [+match[1], match[2].toLowerCase()] : undefined;
}

/** Turns `0,4s` into `0.4s`. Refuses `1,500`, which two readers would read two ways. */
export function decimalPoint(text: string): string {
  if (/^[+-]?[1-9]\d{0,2},\d{3} *[a-z%]*$/i.test(text)) {
    throw fault('ambiguousComma', text);
  }
  return text.replace(/^([+-]?\d+),(\d+ *[a-z%]*)$/i, '$1.$2');
}

/** A plain number, or a percentage as a fraction. */
export function parseNumber(text: string): number {
  const [amount, unit] = parseQuantity(decimalPoint(text)) ?? [];
  if (unit === '') return amount!;
  if (unit === '%') return amount! / 100;
  throw fault('notNumber', text);
}

/** A time in milliseconds. It may be negative. */
export function parseTime(text: string): number {
  const [amount, unit] = parseQuantity(text) ?? parseQuantity(decimalPoint(text)) ?? [];
  const time = unit === '' || unit === 'ms' ? amount! : unit === 's' ? amount! * 1000 : NaN;
  if (Math.abs(time) < 1e15) return time;
  throw fault('notTime', text);
}

/** Parts `+=` or `-=` from its amount. The sign is 0 for a value that has neither. */
export function splitRelative(text: string): [sign: number, amount: string] {
  const [, sign, amount] = /^(?:([+-]) *= *)?(.*)$/.exec(text)!;
  return [sign ? +`${sign}1` : 0, amount];
}

/** Drops the noise that floating point leaves, so that equal values print alike. */
export function tidy(amount: number): number {
  return Math.round(amount * 1e9) / 1e9;
}

/** Adds `text` to a sum of terms. Terms with one unit merge; what only the browser can work out stays whole. */
function addTerms(terms: Map<string, number>, text: string, weight: number): void {
  const isSum = /^calc\(/.test(text) && split(text, ' ').length === 1 && split(text.slice(5, -1), ' - ').length === 1;
  for (const term of isSum ? split(text.slice(5, -1), ' + ') : [text]) {
    const scaled = /^(-?[\d.]+(?:e-\d+)?)( \* .*)$/.exec(term);
    const [amount, unit] = parseQuantity(term) ?? (scaled ? [+scaled[1], scaled[2]] : [1, ` * (${term})`]);
    terms.set(unit, (terms.get(unit) ?? 0) + amount * weight);
  }
}

/** `a·weightA + b·weightB` for any CSS numbers, lengths or angles. However often it is applied, `calc()` stays flat. */
export function weightedSum(a: string, weightA: number, b: string, weightB: number): string {
  const terms = new Map<string, number>();
  addTerms(terms, a, weightA);
  addTerms(terms, b, weightB);
  const written = [...terms].filter(([, amount]) => tidy(amount)).map(([unit, amount]) => tidy(amount) + unit);
  if (!written.length) return `0${[...terms.keys()].find((unit) => /^[a-z%]/.test(unit)) ?? ''}`;
  return written.length > 1 || written[0].includes('*') ? `calc(${written.join(' + ')})` : written[0];
}

export function mixQuantities(from: string, to: string, progress: number): string {
  return progress === 0 ? from : progress === 1 ? to : weightedSum(from, 1 - progress, to, progress);
}

/** The difference of two plain quantities, or undefined where it takes the browser to compare them. */
export function difference(a: string, b: string): number | undefined {
  const first = parseQuantity(a);
  const second = parseQuantity(b);
  if (first && second && (first[1] === second[1] || !first[0] || !second[0])) return first[0] - second[0];
}
