/** Lists like `opacity: 0; y: 40`, as in `from`, `to`, `options` and `style`. */
import { scan, split, splitEntry } from '../../../src/core/values/index.js';
import type { TextRange } from './markup.js';

export interface Declared extends TextRange {
  name: string;
  value: string;
}

/** JSON and templates are for the author's own hand. */
export const isPlainList = (list: string): boolean => !/^\s*[{[]|\{\{/.test(list);

export function entriesOf(list = ''): Declared[] {
  const cuts = [-1];
  scan(list, 0, (index, depth) => void (!depth && list[index] === ';' && cuts.push(index)));
  return cuts.flatMap((cut, at) => {
    const piece = list.slice(cut + 1, cuts[at + 1]);
    const [name, value] = splitEntry(piece.trim());
    const from = cut + 1 + piece.search(/\S/);
    return name ? { name, value, from, to: from + piece.trim().length } : [];
  });
}

export const valueIn = (list: string | undefined, name: string): string | undefined =>
  entriesOf(list).find((entry) => entry.name === name)?.value;

/** The list with one value set, or without it. It gives nothing for a list that is then empty. */
export function withEntry(list = '', name: string, value?: string): string | undefined {
  const entries = entriesOf(list);
  const at = entries.findIndex((entry) => entry.name === name);
  const spliced = (from: number, to: number, insert = ''): string => list.slice(0, from) + insert + list.slice(to);
  const own = entries[at];
  const last = entries.at(-1);
  if (value === undefined && !own) return list || undefined;
  if (value === undefined && entries.length === 1) return undefined;
  if (value === undefined)
    return own === last ? spliced(entries[at - 1].to, own.to) : spliced(own.from, entries[at + 1].from);
  if (own) return spliced(own.to - own.value.length, own.to, value);
  if (!last) return `${name}: ${value}`;
  const colon = list.slice(last.from + last.name.length, last.to - last.value.length);
  const firstGap = colon === ':' ? ';' : '; ';
  const gap = entries.length > 1 ? list.slice(entries.at(-2)!.to, last.from) : firstGap;
  return spliced(last.to, last.to, gap + name + (colon || ': ') + value);
}

export const waypointsIn = (value = ''): string[] | undefined =>
  /^\[.*\]$/s.test(value) ? split(value.slice(1, -1), ',') : undefined;
