import { MAX_EASING_POINTS } from '../definition/index.js';
import { fault } from '../problems/index.js';
import type { Curve } from './easing-curves.js';
import { polyline, type Easing } from './polyline.js';

function staircase(formula: Curve, steps: number): Easing {
  if (steps > MAX_EASING_POINTS) throw fault('easingTooFine');
  const easing = { formula, xs: [0], ys: [0] };
  for (let step = 0; step < steps; step++) {
    const height = formula((step + 0.5) / steps);
    easing.xs.push(step / steps, (step + 1) / steps);
    easing.ys.push(height, height);
  }
  easing.xs.push(1);
  easing.ys.push(1);
  return easing;
}

/** The stops of a `linear()`, as the browser spells them. Sampling could miss a short blink. */
function stopsOf(formula: Curve, text: string): Easing {
  const stops = [...text.matchAll(/([^\s(,]+) ([^\s,]+)%/g)].map(([, y, x]) => [+x / 100, +y]);
  if (stops.length > MAX_EASING_POINTS) throw fault('easingTooFine');
  if (stops.length !== text.split(',').length) return polyline(formula);
  const points = [[0, formula(0)], ...stops.filter(([x]) => x >= 0 && x <= 1), [1, formula(1)]];
  return { formula, xs: points.map(([x]) => x), ys: points.map(([, y]) => y) };
}

/** Has the browser work out a CSS easing. */
export function cssEasing(text: string): Easing {
  let effect: KeyframeEffect;
  try {
    effect = new KeyframeEffect(null, null, { easing: text, duration: 1000, fill: 'both' });
  } catch {
    throw fault('badEasing');
  }
  const animation = new Animation(effect);
  const formula: Curve = (x) => {
    animation.currentTime = x * 1000;
    return effect.getComputedTiming().progress!;
  };
  const spelling = effect.getTiming().easing!;
  if (spelling.startsWith('linear(')) return stopsOf(formula, spelling);
  const steps = /^steps\((\d+)/.exec(spelling);
  return steps || text.startsWith('step') ? staircase(formula, +(steps?.[1] ?? 1)) : polyline(formula);
}
