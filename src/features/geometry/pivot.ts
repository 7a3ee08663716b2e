import type { Point } from '../../core/scene/index.js';
import { clean } from '../../core/values/index.js';
import { validate } from '../validation/index.js';
import { fault } from './messages.js';
import type { Pivot } from './pose.js';
import type { Figure, Shape } from './shape.js';

const KEYWORDS = new Map<string, Pivot>(
  Object.entries({ center: null, centre: null, centroid: null, start: 0, end: -1 }),
);

/** Reads a pivot: two numbers, a keyword, or the name of a point. A point of the figure itself counts where it is at the turn. */
export function pivotOf(given: unknown, { points }: Figure, shapes: Map<string, Shape>): Pivot {
  if (given == null) return null;
  const word = typeof given === 'string' ? clean(given) : '';
  const shape = shapes.get(word);
  if (shape) {
    const { element, homes } = shape;
    if (!element.X || !element.Y) throw fault('notOfShape', 'single place to turn about', element.elType);
    return points.includes(element) ? points.indexOf(element) : (homes[0] ?? [element.X(), element.Y()]);
  }
  if (KEYWORDS.has(word)) return KEYWORDS.get(word)!;
  if (/^\p{L}/u.test(word)) throw fault('unknownShape', word, [...shapes.keys(), ...KEYWORDS.keys()]);
  return validate(given, { type: 'array', items: 'number', length: 2 }, 'pivot') as Point;
}
