/** What may reach JSXGraph as an argument: numbers, other shapes, and functions of our own. */
import { Fault } from '../../core/problems/fault.js';
import { parseQuantity } from '../../core/values/quantity.js';
import { clean, scan, split, tokens } from '../../core/values/text.js';
import { compileFormula } from '../expressions/index.js';
import { unquoted } from '../validation/index.js';
import { fault } from './messages.js';
import type { Shape } from './shape.js';

/** Finds a shape by name, building it first if need be. */
export interface Finder {
  names: string[];
  find(name: string): Shape;
}

/** The variable of each type's terms, and how many of its arguments are terms. */
const TERMS: Record<string, [variables: string[], count: number]> = {
  functiongraph: [['x'], 1],
  curve: [['t', 'x'], 2],
};

function termOf(source: string, parameters: string[], { names, find }: Finder): (at?: number) => number {
  const variables: Record<string, unknown> = {};
  for (const name of source.match(/(?<![\p{L}_][\p{L}\d_]*\.?)[\p{L}_][\p{L}\d_]*(?![\p{L}\d_]| *\()/gu) ?? []) {
    if (!names.includes(name) || parameters.includes(name) || name in variables) continue;
    const { element } = find(name);
    Object.defineProperty(variables, name, {
      enumerable: true,
      get: () =>
        element.Value && !/circle/.test(element.elType) ? element.Value() : { x: element.X?.(), y: element.Y?.() },
    });
  }
  const formula = compileFormula(source);
  const scope = { variables, random: () => 0.5 };
  const at = (value = 0.5): number => {
    for (const parameter of parameters) variables[parameter] = value;
    return Number(formula(scope));
  };
  try {
    at();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    if (error.code === 'unknownVariable') throw fault('unknownShape', String(error.args[0]), names);
    if (error.code !== 'badCall') throw error;
  }
  return (value) => {
    try {
      return at(value);
    } catch {
      // A graph has a gap where its term has no value.
      return NaN;
    }
  };
}

function argumentOf(given: unknown, finder: Finder, depth = 0): unknown {
  if (typeof given === 'number') return given;
  if (Array.isArray(given) && depth < 2) return given.map((inner) => argumentOf(inner, finder, depth + 1));
  if (typeof given !== 'string') throw fault('badArgument', String(given));
  const text = unquoted(clean(given));
  const [amount, unit] = parseQuantity(text) ?? [];
  if (unit === '') return amount;
  if (finder.names.includes(text)) {
    const { element } = finder.find(text);
    // To JSXGraph a slider is a point, its handle.
    return element.elType === 'slider' ? () => element.Value!() : element;
  }
  const inner = /^[[(](.*)[\])]$/.exec(text)?.[1] ?? '';
  if (text.startsWith('[') || (split(inner, ',').length > 1 && split(text, ',').length === 1 && !inner.includes(')')))
    return argumentOf(split(inner, ',').length > 1 ? split(inner, ',') : tokens(inner), finder, depth);
  if (tokens(text).every((token) => parseQuantity(token)?.[1] === '') && text)
    return argumentOf(tokens(text), finder, depth);
  if (/^[\p{L}_][\p{L}\d_-]*$/u.test(text) && !/^(pi|tau|e|phi)$|-/.test(text))
    throw fault('unknownShape', text, finder.names);
  return termOf(text, [], finder);
}

/** A text's words are all that follows its place, commas and all. */
function textArguments(given: unknown[] | string): unknown[] {
  if (typeof given !== 'string') return given;
  const commaFrom = (start: number): number => scan(given, start, (index, depth) => !depth && given[index] === ',');
  const first = commaFrom(0);
  const second = commaFrom(first + 1);
  if (second < 0) throw fault('badArgument', given);
  return [given.slice(0, first), given.slice(first + 1, second), unquoted(given.slice(second + 1).trim())];
}

export function readArguments(type: string, written: unknown[] | string, finder: Finder): unknown[] {
  if (type === 'text') {
    const [x, y, words] = textArguments(written);
    return [argumentOf(x, finder), argumentOf(y, finder), () => String(words)];
  }
  let given = typeof written === 'string' ? split(clean(written), ',').filter(Boolean) : written;
  // Spaces alone may part the arguments, as in "2 0" or "A B C".
  if (given.length === 1 && typeof given[0] === 'string' && !TERMS[type]) given = tokens(given[0]);
  const [parameters, count] = TERMS[type] ?? [[], 0];
  return given.map((one, index) =>
    index < count && !Array.isArray(one) ? termOf(unquoted(clean(one)), parameters, finder) : argumentOf(one, finder),
  );
}
