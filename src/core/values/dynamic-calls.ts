/** Every dynamic value but `@stagger`. */
import { compileFormula, textOf } from '../../features/expressions/formula.js';
import { fault, oneOf } from '../problems/fault.js';
import { Loading } from '../problems/loading.js';
import { draw, follow, paramsOf } from './context.js';
import { dynamicText, type PerTarget } from './dynamic.js';
import { between } from './stagger.js';
import { clean, closingBracket, memoize, scan, split } from './text.js';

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
    } catch (error) {
      // Its own message is about staggers.
      if (error instanceof Loading) throw error;
    }
    throw fault('randEnds');
  });
  return (subject) => parse(resolve(subject))(draw(subject));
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

/** Where the dynamic value that starts at `start` ends. */
function endOf(text: string, start: number): number {
  const [head] = /^@(?:(?:init)?params(?:\.[\p{L}\d_$]+(?:-\p{L}[\p{L}\d_]*)*|\[\d+\])*|\w+ *\(?)/iu.exec(
    text.slice(start),
  ) ?? ['@'];
  return head.endsWith('(') ? closingBracket(text, start + head.length - 1) + 1 : start + head.length;
}

/** A dynamic value inside an expression becomes a variable, so that its text is never read as part of the formula. */
function expression(args: string): PerTarget<string> {
  const inner: PerTarget<string>[] = [];
  let source = args.replace(/@(?=index\b|total\b)/gi, '');
  for (let start; (start = scan(source, 0, (at) => source[at] === '@' && /[a-z]/i.test(source[at + 1] ?? ''))) >= 0;) {
    const end = endOf(source, start);
    source = `${source.slice(0, start)} _${inner.push(dynamicText(source.slice(start, end)))} ${source.slice(end)}`;
  }
  const formula = compileFormula(source);
  return (subject) => {
    const { index, total } = subject;
    const params = paramsOf(subject);
    const variables = Object.fromEntries(inner.map((value, place) => [`_${place + 1}`, value(subject)]));
    return clean(
      textOf(
        formula({
          variables: { ...variables, index, total, params, initParams: params },
          random: () => draw(subject),
        }) ?? NaN,
      ),
    );
  };
}

const calls: Record<string, (args: string) => PerTarget<string>> = {
  '@pattern': pattern,
  '@rand': rand,
  '@attribute': attribute,
  '@expression': expression,
};

function compileOne(text: string): PerTarget<string> {
  const [head] = /^@\w+/.exec(text)!;
  const name = oneOf(head, ['@stagger', ...Object.keys(calls), '@params', '@initParams'], 'dynamic value');
  if (/params$/i.test(name)) {
    const path = text.slice(head.length).match(/[^.[\]]+/g);
    if (!path) throw fault('noParamName');
    return (subject) => clean(textOf(follow(paramsOf(subject), path)));
  }
  if (!text.endsWith(')') || !calls[name]) throw fault('noArguments', name);
  return calls[name](text.slice(text.indexOf('(') + 1, -1));
}

/** Compiles text whose first dynamic value starts at `start`. */
export function compileFrom(text: string, start: number): PerTarget<string> {
  const end = endOf(text, start);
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
