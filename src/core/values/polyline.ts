import { MAX_EASING_POINTS } from '../definition/index.js';
import { fault } from '../problems/index.js';
import type { Curve } from './easing-curves.js';
import { tidy } from './quantity.js';

/**
 * An easing as a polyline, with two points at one `x` for a jump. Timelines use only the
 * polyline, so that eased effects inside eased groups can be cut and mapped exactly.
 */
export interface Easing {
  formula: Curve;
  xs: number[];
  ys: number[];
}

/** How far a polyline may stray from its formula. */
const TOLERANCE = 4e-4;

export function polyline(formula: Curve): Easing {
  const easing = { formula, xs: [0], ys: [tidy(formula(0))] };
  const extend = (start: number, end: number): void => {
    const from = formula(start);
    const to = formula(end);
    let straight = true;
    // The checks are spaced unevenly, so that a regular wave cannot slip between them.
    for (let check = 1; straight && check < 16; check++) {
      const part = (check / 16) ** 1.07;
      straight = Math.abs(formula(start + (end - start) * part) - from - (to - from) * part) <= TOLERANCE;
    }
    if (!straight && end - start > 1e-6) {
      extend(start, (start + end) / 2);
      extend((start + end) / 2, end);
      return;
    }
    if (easing.xs.length >= MAX_EASING_POINTS) throw fault('easingTooFine');
    easing.xs.push(end);
    easing.ys.push(tidy(to));
  };
  extend(0, 1);
  return easing;
}
