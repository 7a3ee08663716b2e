import type { Definition } from '../definition/index.js';
import { Fault, type Report } from './fault.js';

/** Passes each kind of fault on once for each definition, however many firings meet it. */
export function once(report: Report): Report {
  const seen = new WeakMap<Definition, Set<string>>();
  return (error, definition) => {
    const id =
      error instanceof Fault
        ? `${error.code} ${error.key} ${error.args.filter((arg) => typeof arg === 'number')}`
        : String(error);
    const ids = seen.get(definition) ?? new Set();
    if (ids.has(id)) return;
    seen.set(definition, ids.add(id));
    report(error, definition);
  };
}
