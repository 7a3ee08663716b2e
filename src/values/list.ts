import type { List } from '../definition/definition.js';
import { fault } from '../problems/fault.js';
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

/** The names and values of a list, in order. Values are text, unless the list is an object or JSON. */
export function parseList(list: List = ''): [name: string, value: unknown][] {
  if (typeof list === 'object') return Object.entries(list);
  const text = clean(list);
  if (text.startsWith('{')) return Object.entries(parseObject(list));
  return split(text, ';')
    .filter(Boolean)
    .map((entry) => {
      const [, name, value] = /^([^ :]*) *:? *(.*)$/.exec(entry)!;
      return [name, value];
    });
}
