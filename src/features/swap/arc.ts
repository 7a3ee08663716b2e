import type { Rules } from '../../core/definition/index.js';
import type { Point } from '../../core/scene/index.js';
import { clean, parseQuantity } from '../../core/values/index.js';
import { fault } from './messages.js';

export const SWAP_OPTIONS: Rules = { arc: { type: 'any', optional: true } };

/** With this many straight pieces, a half circle is off by a five-hundredth of its radius. */
const PIECES = 24;

function heightOf(arc: unknown, distance: number): number {
  const text = clean(arc ?? 0).toLowerCase();
  if (/^(true|false|)$/.test(text)) return text === 'false' ? 0 : distance / 2;
  const [amount = NaN, unit] = parseQuantity(text) ?? [];
  if (unit === '' || unit === 'px') return amount;
  if (unit === '%') return (distance * amount) / 100;
  if (unit === 'deg' && Math.abs(amount) <= 180) return (distance / 2) * Math.tan((amount * Math.PI) / 720);
  throw fault('badArc', text).in('options');
}

/**
 * Points of the way, each with its part of the time. The arc is one of a circle, and past half of that, of an ellipse.
 * @param up Which way up is along y. Whichever target goes right passes above.
 */
export function wayOf([x, y]: Point, arc: unknown, up: 1 | -1): [offset: number, at: Point][] {
  const distance = Math.hypot(x, y);
  const height = heightOf(arc, distance);
  if (!height || !distance) return [[1, [x, y]]];
  const half = 2 * Math.atan(Math.min((2 * Math.abs(height)) / distance, 1));
  return Array.from({ length: PIECES }, (_, index) => {
    const offset = (index + 1) / PIECES;
    const angle = (2 * offset - 1) * half;
    const ahead = (Math.sin(angle) / Math.sin(half) + 1) / 2;
    const aside = ((up * height) / distance) * ((Math.cos(angle) - Math.cos(half)) / (1 - Math.cos(half)) || 0);
    return [offset, [x * ahead - y * aside, y * ahead + x * aside]];
  });
}
