/** What may reach JSXGraph as an argument: numbers, other shapes, and functions of our own. */
import { asTyped, clean, parseQuantity, scan, split, tokens } from '../../core/values/index.js';
import { unquoted } from '../validation/index.js';
import { LIVE } from './captions.js';
import { fault } from './messages.js';
import type { Caption, Finder, Graph } from './shape.js';
import { termOf } from './terms.js';

/** The variable of each type's terms, and how many of its arguments are terms. */
const TERMS: Record<string, [variables: string[], count: number]> = {
  functiongraph: [['x'], 1],
  curve: [['t', 'x'], 2],
};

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
  if (given.length === 1 && typeof given[0] === 'string' && !TERMS[type]) given = tokens(given[0]);
  const [parameters, count] = TERMS[type] ?? [[], 0];
  const graph: Graph = { parameters, terms: [] };
  const args = given.map((one, index) => {
    if (index >= count || Array.isArray(one)) return argumentOf(one, finder);
    graph.terms[index] = termOf(unquoted(clean(one)), parameters, finder);
    return (at: number) => graph.terms[index](at);
  });
  return { args, graph: count && Object.keys(graph.terms).length === count ? graph : undefined };
}
