import type { List } from '../definition/index.js';
import { fault } from '../problems/index.js';
import { parseList } from './list.js';
import { tidy } from './quantity.js';
import { clean } from './text.js';

export type Params = Record<string, unknown>;

/** In a list that is written as text, a value that is valid JSON is read as JSON. Any other stays text. */
export function typed(text: string): unknown {
  try {
    const value: unknown = JSON.parse(clean(text));
    // Reading 1.50 as a number would lose a digit that the author may want shown.
    return typeof value === 'number' && `${value}` !== clean(text) ? text : value;
  } catch {
    return text;
  }
}

export function parseParams(list: List = {}): Params {
  if (typeof list === 'object') return list ?? {};
  const isJson = clean(list).startsWith('{');
  return Object.fromEntries(parseList(list).map(([name, value]) => [name, isJson ? value : typed(value as string)]));
}

/** Parameters that call `changed` when anything in them is set, however deep. */
export function liveParams(list: List | undefined, changed: (params: Params) => void): Params {
  let params: Params = {};
  try {
    params = parseParams(list);
  } catch {
    // The compiler reports it.
  }
  const handler: ProxyHandler<Params> = {
    get(object, key: string) {
      const value = object[key];
      return value && typeof value === 'object' && !Object.isFrozen(object) ? new Proxy(value, handler) : value;
    },
    set(object, key, value) {
      changed(params);
      return Reflect.set(object, key, value);
    },
    deleteProperty(object, key) {
      changed(params);
      return Reflect.deleteProperty(object, key);
    },
  };
  return new Proxy(params, handler);
}

/** A result as text. A list is its items with commas between. */
export function asText(value: unknown): string {
  if (typeof value === 'number' && !isFinite(value)) throw fault('notFinite');
  if (typeof value === 'number') return `${Math.abs(value) < 1e6 ? tidy(value) : value}`;
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) return value.map(asText).join(', ');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
