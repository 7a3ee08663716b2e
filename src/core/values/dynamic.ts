import { blame } from '../problems/fault.js';
import { lazy } from '../problems/loading.js';
import type { Item } from '../timeline/expand.js';
import { parseStagger } from './stagger.js';
import { clean, closingBracket, memoize, scan } from './text.js';

/** The target that a value is worked out for, and its place among the effect's targets. */
export interface Subject {
  /** Absent when nothing matched: the effect is then still checked, and keeps its place in time. */
  target?: Element;
  index: number;
  total: number;
  /** Where its selector looked. */
  roots?: ParentNode[];
  /** The tag that the value is written on, in its place in the clip. */
  item?: Pick<Item, 'definition' | 'parent' | 'previous'>;
}

export type PerTarget<Value> = (subject: Subject) => Value;

const others = lazy('dynamic values', () => import('./dynamic-calls.js'));

function stagger(args: PerTarget<string>): PerTarget<string> {
  const parse = memoize(parseStagger);
  return (subject) => parse(args(subject))(subject.index, subject.total);
}

/** Compiles text with dynamic values anywhere in it, such as `blur(@stagger(0px, 8px))`. */
export function dynamicText(text: string): PerTarget<string> {
  const start = scan(
    text,
    0,
    (at) => text[at] === '@' && /^[^\w/]?@[a-z]/i.test(text.slice(Math.max(at - 1, 0), at + 2)),
  );
  if (start < 0) return () => text;
  const [call] = /^@stagger *\(/i.exec(text.slice(start)) ?? [];
  if (!call) return others().compileFrom(text, start);
  const open = start + call.length - 1;
  const close = closingBracket(text, open);
  const value = stagger(dynamicText(text.slice(open + 1, close)));
  const rest = dynamicText(text.slice(close + 1));
  return (subject) => text.slice(0, start) + value(subject) + rest(subject);
}

/** Reads the value under a definition's `key` for each target. Blank counts as absent. */
export function field<Value>(
  key: string,
  written: unknown,
  parse: (text: string) => Value,
): PerTarget<Value | undefined> {
  const text = clean(written ?? '');
  if (!text) return () => undefined;
  const resolve = blame(key, () => dynamicText(text));
  const read = memoize(parse);
  return (subject) => blame(key, () => read(resolve(subject)));
}
