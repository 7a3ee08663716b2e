import { ExtensionPoint, type ByName } from '../extension/index.js';
import { blame, fault, oneOf } from '../problems/index.js';
import { entryAt, nextRandom, paramsOf } from './context.js';
import { asText } from './params.js';
import { between, parseStagger } from './stagger.js';
import type { PerTarget } from './subject.js';
import { clean, closingBracket, memoize, scan, split } from './text.js';

/** Each takes what stands between a dynamic value's brackets. Names start with `@`. */
export const dynamicValues = new ExtensionPoint<ByName<(args: string) => PerTarget<string>>>('dynamicValues');

/** Finds a dynamic value in text that may be someone's own words, where any other `@` is just a character. */
export const NAMED_DYNAMIC = /@(stagger|pattern|attribute|rand|expression|params|initParams)\b|^@\w+\(/i;

function stagger(args: string): PerTarget<string> {
  const resolve = dynamicText(args);
  const parse = memoize(parseStagger);
  return (subject) => parse(resolve(subject))(subject);
}

function pattern(args: string): PerTarget<string> {
  const resolve = dynamicText(args);
  const parse = memoize((text) => split(text, ',').filter(Boolean));
  return (subject) => {
    const values = parse(resolve(subject));
    if (!values.length) throw fault('emptyPattern');
    return values[subject.index % values.length];
  };
}

function rand(args: string): PerTarget<string> {
  const resolve = dynamicText(args);
  const parse = memoize((text) => {
    const ends = split(text, ',');
    try {
      if (ends.length === 2) return between(ends[0], ends[1]);
    } catch {
      // Its own message is about staggers.
    }
    throw fault('randEnds');
  });
  return (subject) => parse(resolve(subject))(nextRandom(subject));
}

function attribute(args: string): PerTarget<string> {
  const [quoted, ...rest] = split(args, ',');
  const name = quoted.replace(/^["']|["']$/g, '');
  const fallback = rest.length ? dynamicText(rest.join()) : undefined;
  return (subject) => {
    const value = clean(subject.target?.getAttribute(name) ?? '') || fallback?.(subject);
    if (value) return value;
    throw fault('noAttribute', name, subject.target);
  };
}

dynamicValues.add({ '@stagger': stagger, '@pattern': pattern, '@rand': rand, '@attribute': attribute });

/** Where the dynamic value that starts at `start` ends. */
export function endOfDynamicValue(text: string, start: number): number {
  const [head] = /^@(?:(?:init)?params(?:\.[\p{L}\d_$]+(?:-\p{L}[\p{L}\d_]*)*|\[\d+\])*|\w+ *\(?)/iu.exec(
    text.slice(start),
  ) ?? ['@'];
  return head.endsWith('(') ? closingBracket(text, start + head.length - 1) + 1 : start + head.length;
}

function compileOne(text: string): PerTarget<string> {
  const [head] = /^@\w+/.exec(text)!;
  const name = oneOf(head, [...dynamicValues.names, '@params', '@initParams'], 'dynamic value');
  if (/params$/i.test(name)) {
    const path = text.slice(head.length).match(/[^.[\]]+/g);
    if (!path) throw fault('noParamName');
    return (subject) => clean(asText(entryAt(paramsOf(subject), path)));
  }
  if (!text.endsWith(')')) throw fault('noArguments', name);
  return dynamicValues.get(name)!(text.slice(text.indexOf('(') + 1, -1));
}

/** Compiles text whose first dynamic value starts at `start`. */
function compileFrom(text: string, start: number): PerTarget<string> {
  const end = endOfDynamicValue(text, start);
  const value = compileOne(text.slice(start, end));
  // Brackets part a parameter from its unit: (@params.top)px.
  const isWrapped = /(^|[^\w(])\($/.test(text.slice(0, start)) && /^\)([a-z%]|$)/i.test(text.slice(end));
  const before = text.slice(0, start - +isWrapped);
  const rest = dynamicText(text.slice(end + +isWrapped));
  return (subject) => {
    const own = value(subject);
    const cancels = /(^|[ (,=])-$/.test(before) && own.startsWith('-');
    return (cancels ? before.slice(0, -1) + own.slice(1) : before + own) + rest(subject);
  };
}

/** Compiles text with dynamic values anywhere in it, such as `blur(@stagger(0px, 8px))`. */
export function dynamicText(text: string): PerTarget<string> {
  const start = scan(
    text,
    0,
    (at) => text[at] === '@' && /^[^\w/]?@[a-z]/i.test(text.slice(Math.max(at - 1, 0), at + 2)),
  );
  return start < 0 ? () => text : compileFrom(text, start);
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

/** Text in which no `@` can begin a dynamic value, for a place where quotes would show. `asTyped` undoes it. */
export const defused = (text: string): string => text.replaceAll('@', '@\u2060');

export const asTyped = (text: string): string => text.replaceAll('@\u2060', '@');
