import { bindings, type Definition } from '../definition/definition.js';
import { Fault } from '../problems/fault.js';
import { problemOf, type Problem } from '../problems/problem.js';
import { messages } from './messages.js';

const shorten = (text: string): string => (text.length > 120 ? `${text.slice(0, 120)}…` : text);

function quote(value: unknown): string {
  try {
    return shorten(typeof value === 'object' ? JSON.stringify(value) : String(value));
  } catch {
    // An object that holds itself has no spelling.
    return '…';
  }
}

function explain(error: unknown): string {
  if (!(error instanceof Fault)) return `${error}.`;
  const message = messages[error.code] as (...args: unknown[]) => string;
  return message(...error.args.map((arg) => (typeof arg === 'string' ? shorten(arg) : arg)));
}

/** Words an error for the author. */
export function describe(error: unknown, definition: Definition): Problem {
  const value = error instanceof Fault && error.key ? definition[error.key as keyof Definition] : undefined;
  return problemOf(
    error,
    bindings.get(definition)!.element,
    value === undefined ? value : quote(value),
    explain(error),
  );
}
