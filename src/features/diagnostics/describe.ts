import { originOf, type Definition } from '../../core/definition/index.js';
import { Fault, problemOf, quote, shorten, type Codes, type Problem } from '../../core/problems/index.js';
import { messages } from './messages.js';
import { isHushed } from './quiet.js';

/** Markup with these slips has always rendered, and so they must not stop the command. */
const ADVICE = ['ignoredTiming', 'countedLoop'];

export function explain(error: unknown): string {
  if (!(error instanceof Fault)) return `${error}.`;
  const message = (error.words ?? messages[error.code as keyof Codes]) as (...args: unknown[]) => string;
  const worded = (arg: unknown): unknown =>
    arg instanceof Error ? explain(arg) : typeof arg === 'string' ? shorten(arg) : arg;
  return message(...error.args.map(worded));
}

export function describe(error: unknown, definition: Definition): Problem | [] {
  const { element } = originOf(definition);
  if (isHushed(error, element)) return [];
  const key = (error instanceof Fault && error.key) || '';
  const value =
    (Object.hasOwn(definition, key) ? definition[key as keyof Definition] : element.getAttribute(key)) ?? undefined;
  const explanation = explain(error);
  if (!explanation) return [];
  const problem = problemOf(error, element, value === undefined ? value : quote(value), explanation);
  return error instanceof Fault && ADVICE.includes(error.code) ? { ...problem, advice: true } : problem;
}
