import type { List } from '../definition/index.js';
import { fault } from '../problems/index.js';
import { clean, split } from './text.js';

/** Tries the text as it stands first, since cleaning would alter what is inside its strings. */
function parseObject(text: string): object {
  for (const spelling of [text, clean(text)]) {
    try {
      return JSON.parse(spelling) as object;
    } catch {
      // The next spelling may do.
    }
  }
  throw fault('notJson');
}

/** The name and the value of one entry, as they were typed. */
export function splitEntry(entry: string): [name: string, value: string] {
  const [, name, value] = /^([^\s:]*)\s*:?\s*(.*)$/s.exec(entry)!;
  return [name, value];
}

/** The names and values of a list, in order. Values are text as it was typed, unless the list is an object or JSON. */
export function parseList(list: List = ''): [name: string, value: unknown][] {
  if (typeof list !== 'string') return Object.entries(list ?? {});
  if (clean(list).startsWith('{')) return Object.entries(parseObject(list));
  return split(list, ';')
    .filter(clean)
    .map((entry) => {
      const [name, value] = splitEntry(entry);
      return [clean(name), value];
    });
}
