import { oneOf } from '../../core/problems/index.js';
import { clean, decimalPoint, parseQuantity, tokens } from '../../core/values/index.js';
import { fault } from './messages.js';

const RANGE_NAMES = ['cover', 'contain', 'entry', 'exit', 'entry-crossing', 'exit-crossing'] as const;

/** One end of an `animation-range`. */
export interface Edge {
  name: (typeof RANGE_NAMES)[number];
  amount: number;
  unit: string;
}

/** Reads CSS's `animation-range`: `entry`, `entry 20% cover 50%`, `10% 400px`. */
export function parseRange(written: string): [start: Edge, end: Edge] {
  const parts = tokens(
    clean(written)
      .replace(/(\d) +%/g, '$1%')
      .replace(/, /g, ' '),
  );
  const take = (name: Edge['name'], amount: number): Edge => {
    if (!parts.length) return { name, amount, unit: '%' };
    const isNamed = /^[a-z]/i.test(parts[0]);
    const word = isNamed ? oneOf(parts.shift()!, [...RANGE_NAMES, 'normal'], 'range') : 'cover';
    const offset =
      word !== 'normal' && parts.length && !/^[a-z]/i.test(parts[0])
        ? parseQuantity(decimalPoint(parts.shift()!))
        : ([amount, '%'] as const);
    if (!offset || !/^(%|px|vh|vw|)$/.test(offset[1]) || (!offset[1] && offset[0] && Math.abs(offset[0]) <= 1))
      throw fault('badRange');
    return { name: word === 'normal' ? 'cover' : word, amount: offset[0], unit: offset[1] || 'px' };
  };
  const start = take('cover', 0);
  const end = take(start.name, 100);
  if (parts.length) throw fault('badRange');
  return [start, end];
}
