/** Expressions that name shapes. They are worked out by our own code, whenever they are read. */
import { Fault, spelled } from '../../core/problems/index.js';
import { clean, closingBracket, split } from '../../core/values/index.js';
import { compileFormula } from '../expressions/index.js';
import { distanceOf, measuresOf } from './measures.js';
import { fault } from './messages.js';
import type { Finder, Term } from './shape.js';

const NAME = /(?<![\p{L}_][\p{L}\d_]*\.?)([\p{L}_][\p{L}\d_]*)(?![\p{L}\d_])(?: *([([])|\.([\p{L}_]+))?/gu;

const QUOTED = /"[^"]*"|'[^']*'/g;

/** The variables of graphs and curves. */
const PARAMETERS = new Set(['x', 't']);

/** Graphs that each call another twice would double the work at every step. */
const MOST_CALLS = 32;

let calls = 0;
let depth = 0;

type Variables = Record<string, unknown>;

function define(variables: Variables, name: string, get: () => unknown): void {
  if (!Object.hasOwn(variables, name)) Object.defineProperty(variables, name, { enumerable: true, get });
}

/** What a call stands for, if it is one of a graph or a distance between shapes. */
function callOf(name: string, inside: string, variables: Variables, finder: Finder): (() => number) | undefined {
  const args = split(inside, ',');
  if (name === 'distance' && args.length === 2 && args.every((arg) => /^[\p{L}_][\p{L}\d_-]*$/u.test(arg))) {
    const distance = distanceOf(finder.find(args[0]), finder.find(args[1]));
    if (!distance) throw fault('noDistance');
    return distance;
  }
  if (name in Math || !finder.isGraph(name)) return;
  const { element } = finder.find(name);
  const at = compile(inside, variables, finder);
  return () => (++calls > MOST_CALLS ? NaN : element.Y!(Number(at())));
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

/** Takes what is written on a blackboard: `y = x² + ln(x)`. */
const asTaught = (source: string): string =>
  source
    .replace(/^(y|\p{L}\(x\)) *=(?!=)/u, '')
    .replace(/\bln *\(/g, 'log(')
    .replaceAll('²', '^2')
    .replaceAll('³', '^3');

/** Compiles and checks an expression. The result gives NaN wherever it has no value, which leaves a gap in a graph. */
export function expressionOf(source: string, parameters: string[], finder: Finder): (at?: number) => unknown {
  const variables: Variables = Object.fromEntries(parameters.map((name) => [name, 0]));
  const formula = compile(asTaught(clean(source)), variables, finder);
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
    if (!(error instanceof Fault)) throw error;
    if (error.code === 'unknownVariable') throw fault('unknownShape', String(error.args[0]), finder.names);
    if (error.code !== 'badCall') throw error;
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

export function termOf(source: string, parameters: string[], finder: Finder): Term {
  const at = expressionOf(source, parameters, finder);
  return (value) => Number(at(value));
}
