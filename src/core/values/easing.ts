import { MAX_EASING_POINTS } from '../definition/limits.js';
import { fault, spelled, squash } from '../problems/fault.js';
import { lazy } from '../problems/loading.js';
import { formulas, type Formula } from './easing-formulas.js';
import { tidy } from './quantity.js';
import { memoize } from './text.js';

/**
 * An easing as a polyline, with two points at one `x` for a jump. Timelines use only the
 * polyline, so that eased effects inside eased groups can be cut and mapped exactly.
 */
export interface Easing {
  formula: Formula;
  xs: number[];
  ys: number[];
}

/** How far a polyline may stray from its formula. */
const TOLERANCE = 4e-4;

const CSS_KEYWORDS = ['ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end'];

export function polyline(formula: Formula): Easing {
  const easing = { formula, xs: [0], ys: [tidy(formula(0))] };
  const extend = (start: number, end: number): void => {
    const [from, to] = [formula(start), formula(end)];
    let straight = true;
    // The checks are spaced unevenly, so that a regular wave cannot slip between them.
    for (let check = 1; straight && check < 16; check++) {
      const part = (check / 16) ** 1.07;
      straight = Math.abs(formula(start + (end - start) * part) - from - (to - from) * part) <= TOLERANCE;
    }
    if (!straight && end - start > 1e-6) {
      extend(start, (start + end) / 2);
      extend((start + end) / 2, end);
    } else if (easing.xs.push(end) > MAX_EASING_POINTS) {
      throw fault('easingTooFine');
    } else easing.ys.push(tidy(to));
  };
  extend(0, 1);
  return easing;
}

const cssEasings = lazy('easings', () => import('./css-easing.js'));
const cssEasing = (text: string): Easing => cssEasings().cssEasing(text);
const springs = lazy('springs', () => import('./spring.js'));

export const LINEAR = polyline(formulas.linear);

export const parseEasing = memoize((written): Easing => {
  const text = written.toLowerCase().replace(/ +\(/, '(');
  const springArgs = /^spring(?:\((.*)\))?$/.exec(text);
  if (springArgs) return polyline(springs().parseSpring(springArgs[1] ?? ''));
  if (/^[[\d.]/.test(text)) return cssEasing(`cubic-bezier(${text.replace(/^\[|\]$/g, '')})`);
  if (text.includes('(')) return cssEasing(text.replace(/^cubicbezier/, 'cubic-bezier'));
  if (squash(text) === 'linear') return LINEAR;
  const names = [...Object.keys(formulas), ...CSS_KEYWORDS];
  const name = spelled(text, names);
  if (!name) throw fault('unknownEasing', written, [...names, 'spring']);
  return name in formulas ? polyline(formulas[name]) : cssEasing(name);
});
