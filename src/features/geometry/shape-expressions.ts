/** Expressions that name shapes. They are worked out by our own code, whenever they are read. */
import { Fault, spelled } from '../../core/problems/index.js';
import { closingBracket, split } from '../../core/values/index.js';
import { compileFormula } from '../expressions/index.js';
import { distanceOf, measuresOf } from './measures.js';
import { fault } from './messages.js';
import { withoutPrimes, withPrimes } from './notation/rewrite.js';
import type { Finder, Term } from './shape.js';

const NAME = /(?<![\p{L}_][\p{L}\d_]*\.?)([\p{L}_][\p{L}\d_]*)(?![\p{L}\d_])(?: *([([])|\.([\p{L}_]+))?/gu;

const QUOTED = /"[^"]*"|'[^']*'/g;

/** The variables of graphs and curves. */
const PARAMETERS = new Set(['x', 't']);

/** Graphs that each call another twice would double the work at every step. */
const MOST_CALLS = 32;

/** Each derivative doubles the work, and past this many the result is rounding noise. */
export const MAX_ORDER = 4;

let calls = 0;
let depth = 0;

type Variables = Record<string, unknown>;

function define(variables: Variables, name: string, get: () => unknown): void {
  if (!Object.hasOwn(variables, name)) Object.defineProperty(variables, name, { enumerable: true, get });
}

/** The height of a graph. With primes that no shape has, it is a derivative of the graph without them. */
function graphNamed(name: string, finder: Finder, order = 0): Term | undefined {
  if (finder.isGraph(name)) {
    const { element } = finder.find(name);
    // Each further derivative needs a wider step, or rounding would drown it.
    const step = 10 ** (-10 / (order + 1.5));
    const height: Term = (x) => (++calls > MOST_CALLS ? NaN : element.Y!(x));
    const derive =
      (graph: Term): Term =>
      (x) =>
        (graph(x! + step) - graph(x! - step)) / (2 * step);
    return Array.from({ length: order }).reduce<Term>(derive, height);
  }
  const fewer = withoutPrimes(withPrimes(name).slice(0, -1));
  if (!withPrimes(name).endsWith("'")) return;
  if (order >= MAX_ORDER) throw fault('tooManyDerivatives', MAX_ORDER);
  return graphNamed(fewer, finder, order + 1);
}

/** What a call stands for, if it is one of a graph or a distance between shapes. */
function callOf(name: string, inside: string, variables: Variables, finder: Finder): (() => number) | undefined {
  const args = split(inside, ',');
  if (name === 'distance' && args.length === 2 && args.every((arg) => /^[\p{L}_][\p{L}\d_-]*$/u.test(arg))) {
    const distance = distanceOf(finder.find(args[0]), finder.find(args[1]));
    if (!distance) throw fault('noDistance');
    return distance;
  }
  const graph = name in Math ? undefined : graphNamed(name, finder);
  if (!graph) return;
  const at = compile(inside, variables, finder);
  return () => graph(Number(at()));
}

/** Each call of ours becomes a variable, so that mathjs has only arithmetic left. */
function withoutCalls(source: string, variables: Variables, finder: Finder): string {
  for (const { 1: name, 2: bracket, 0: head, index } of source.matchAll(NAME)) {
    if (bracket !== '(') continue;
    const end = closingBracket(source, index + head.length - 1);
    const call = callOf(name, source.slice(index + head.length, end), variables, finder);
    if (!call) continue;
    const variable = `_${Object.keys(variables).length}`;
    define(variables, variable, call);
    return `${source.slice(0, index)} ${variable} ${withoutCalls(source.slice(end + 1), variables, finder)}`;
  }
  return source;
}

function compile(written: string, outer: Variables, finder: Finder): () => unknown {
  const variables: Variables = {};
  for (const name of Object.keys(outer)) if (PARAMETERS.has(name)) define(variables, name, () => outer[name]);
  const source = withoutCalls(written, variables, finder);
  for (const [, name, bracket, measure] of source.replace(QUOTED, '').matchAll(NAME)) {
    if (bracket === '(' || !finder.names.includes(name) || (PARAMETERS.has(name) && name in outer)) continue;
    const shape = finder.find(name);
    const { element } = shape;
    const measures = measuresOf(shape);
    if (measure && !spelled(measure, Object.keys(measures)))
      throw fault('noMeasure', name, measure, Object.keys(measures));
    const isNumber = !measure && !bracket && element.Value && !/circle/.test(element.elType);
    define(variables, name, () => (isNumber ? element.Value!() : measures));
  }
  const formula = compileFormula(source);
  const scope = { variables, random: () => 0.5 };
  return () => formula(scope);
}

/** Compiles an expression in mathjs's own notation, and tries it once. */
export function checked(source: string, parameters: string[], finder: Finder): (at?: number) => unknown {
  const variables: Variables = Object.fromEntries(parameters.map((name) => [name, 0]));
  const formula = compile(source, variables, finder);
  const at = (value = 0.5): unknown => {
    for (const parameter of parameters) variables[parameter] = value;
    if (!depth) calls = 0;
    depth++;
    try {
      return formula();
    } finally {
      depth--;
    }
  };
  try {
    at();
  } catch (error) {
    // A function may have no value at this one place.
    if (!(error instanceof Fault && error.code === 'badCall')) throw error;
  }
  if (calls > MOST_CALLS) throw fault('tooManyCalls', MOST_CALLS);
  return (value) => {
    try {
      return at(value);
    } catch {
      return NaN;
    }
  };
}
