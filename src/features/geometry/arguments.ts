/** What may reach JSXGraph as an argument: numbers, other shapes, and functions of our own. */
import { asTyped, clean, closingBracket, parseQuantity, scan, split, tokens } from '../../core/values/index.js';
import { unquoted } from '../validation/index.js';
import { LIVE } from './captions.js';
import { fault } from './messages.js';
import type { Caption, Finder, Graph, Term } from './shape.js';
import { termOf, termsIn } from './terms.js';

/** The variable of each type's terms, and how many of its arguments are terms. */
const TERMS: Record<string, [variables: string[], count: number]> = {
  functiongraph: [['x'], 1],
  curve: [['t', 'x'], 2],
};

/** Types whose arguments after so many are lengths or counts, and not points. */
const POINT_COUNTS: Record<string, number> = {
  circle: 1,
  segment: 2,
  ellipse: 2,
  hyperbola: 2,
  point: 0,
  glider: 0,
  functiongraph: 0,
  curve: 0,
};

/** Whether an argument is a point or a range, so that `k 2` is two numbers there and not their product. */
function takesList(type: string, index: number, count: number): boolean {
  if (type === 'regularpolygon') return index < count - 1;
  if (type === 'riemannsum') return index > 1;
  // Three numbers are the coefficients of a line's equation.
  return type === 'line' ? count < 3 : index < (POINT_COUNTS[type] ?? Infinity);
}

/** These are made of points alone, so plain numbers in a row can only be their coordinates. */
const OF_POINTS = /^(line|segment|arrow|polygon|polygonalchain)$/;

const inPairs = (numbers: unknown[]): unknown[] =>
  numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]]]));

/** Commas may stand where spaces would do. */
function regrouped(type: string, args: unknown[]): unknown[] {
  if (OF_POINTS.test(type) && args.length > 3 && !(args.length % 2) && args.every(isAmount)) return inPairs(args);
  if (type !== 'slider') return args;
  const all = args.flat();
  const ends = all.slice(0, -3);
  const range = all.slice(-3);
  if (!range.every(isAmount)) throw fault('badSlider');
  if (ends.length === 4 && ends.every(isAmount)) return [...inPairs(ends), range];
  if (args.length !== 3 || [args[2]].flat().length !== 3) throw fault('badSlider');
  return args;
}

export const isAmount = (argument: unknown): argument is number | Term => /number|function/.test(typeof argument);

function argumentOf(given: unknown, finder: Finder, depth = 0, isList = false): unknown {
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
  const isEnclosed = !!inner && closingBracket(text, 0) === text.length - 1;
  if (text.startsWith('[') || (isEnclosed && split(inner, ',').length > 1))
    return argumentOf(split(inner, ',').length > 1 ? split(inner, ',') : termsIn(inner), finder, depth);
  if (isList && termsIn(text).length > 1) return argumentOf(termsIn(text), finder, depth);
  if (tokens(text).every((token) => parseQuantity(token)?.[1] === '') && text)
    return argumentOf(tokens(text), finder, depth);
  return termOf(text, [], finder);
}

/** A text's words are all that follows its place, commas and all. */
function textArguments(given: unknown[] | string): unknown[] {
  if (typeof given !== 'string') return given;
  const commaFrom = (start: number): number => scan(given, start, (index, depth) => !depth && given[index] === ',');
  const first = commaFrom(0);
  const second = commaFrom(first + 1);
  if (second < 0) throw fault('badArgument', given);
  return [given.slice(0, first), given.slice(first + 1, second), given.slice(second + 1).trim()];
}

/** Words in quotes stay as they are. */
export function captionOf(written: string, key: Caption['key'], isTeX = false): Caption {
  const words = unquoted(written);
  return { words, key, isTeX, isLive: words === written && LIVE.test(words) };
}

export interface Arguments {
  args: unknown[];
  caption?: Caption;
  graph?: Graph;
}

export function readArguments(type: string, written: unknown[] | string, finder: Finder): Arguments {
  if (type === 'text' || type === 'formula') {
    const [x, y, words] = textArguments(written);
    const caption = captionOf(String(words), 'args', type === 'formula');
    // Text that was given apart has no quotes of ours.
    if (typeof written !== 'string') caption.words = String(words);
    return {
      args: [argumentOf(x, finder), argumentOf(y, finder), () => (caption.isTeX ? '' : asTyped(caption.words))],
      caption,
    };
  }
  let given =
    typeof written === 'string'
      ? split(type === 'point' ? clean(written).replace(/^\(([^()]*,[^()]*)\)$/, '$1') : clean(written), ',').filter(
          Boolean,
        )
      : written;
  // Spaces alone may part the arguments, as in "2 0" or "A B C".
  if (given.length === 1 && typeof given[0] === 'string' && !TERMS[type]) given = termsIn(given[0]);
  const [parameters, count] = TERMS[type] ?? [[], 0];
  const graph: Graph = { parameters, terms: [] };
  const args = given.map((one, index) => {
    // A trace moves its slider, so it needs more of it than its value.
    if (type === 'tracecurve') return finder.find(unquoted(clean(one))).element;
    if (index >= count || Array.isArray(one)) return argumentOf(one, finder, 0, takesList(type, index, given.length));
    graph.terms[index] = termOf(unquoted(clean(one)), parameters, finder);
    return (at: number) => graph.terms[index](at);
  });
  return { args: regrouped(type, args), graph: count && Object.keys(graph.terms).length === count ? graph : undefined };
}
