/** Reads terms as teachers type them. */
import { Fault } from '../../core/problems/index.js';
import { clean, parseQuantity, tokens } from '../../core/values/index.js';
import { fault } from './messages.js';
import { FUNCTIONS, rewrite, withoutPrimes, withPrimes, type Vocabulary } from './notation/rewrite.js';
import { checked } from './shape-expressions.js';
import type { Finder, Term } from './shape.js';

const CONSTANTS = ['pi', 'tau', 'phi', 'e'];

/** The names that a word is made of, as `kx` and `xsinx` are. */
function namesIn(word: string, isName: (name: string) => boolean): string[] | undefined {
  if (word.length > 12) return;
  for (let length = word.length; length; length--) {
    const rest = isName(word.slice(0, length)) && (length === word.length ? [] : namesIn(word.slice(length), isName));
    if (rest) return [word.slice(0, length), ...rest];
  }
}

/** Compiles and checks an expression. The result gives NaN wherever it has no value, which leaves a gap in a graph. */
export function expressionOf(source: string, parameters: string[], finder: Finder): (at?: number) => unknown {
  const isNumber = (name: string): boolean => [...parameters, ...CONSTANTS].includes(name) || finder.isSlider(name);
  const factors = new Set<string>();
  const words: Vocabulary = {
    isShape: (name) => finder.names.includes(name),
    // A longer name may also be one of mathjs's functions, and is taken for that until it proves not to be.
    isFactor: (name) =>
      !finder.isGraph(name) && isNumber(name) && (name.length < 3 || CONSTANTS.includes(name) || factors.has(name)),
    splits: new Map(),
  };
  // Each name that mathjs does not know teaches the vocabulary something, or is a fault.
  for (;;) {
    try {
      return checked(rewrite(clean(source), words), parameters, withPlainNames(finder));
    } catch (error) {
      if (!(error instanceof Fault) || !/^unknown(Variable|Function)$/.test(error.code)) throw error;
      const word = withPrimes(String(error.args[0]));
      const names = namesIn(word, (name) => isNumber(name) || FUNCTIONS.test(name) || finder.isGraph(name));
      if (isNumber(word) && !factors.has(word)) factors.add(word);
      else if (names?.[1] && !words.splits.has(word)) words.splits.set(word, names);
      else if (error.code === 'unknownVariable' || word.endsWith("'")) throw fault('unknownShape', word, finder.names);
      else throw error;
    }
  }
}

/** The same shapes, by the names that they have in a rewritten term. */
function withPlainNames(finder: Finder): Finder {
  const own = (name: string): string => (finder.names.includes(name) ? name : withPrimes(name));
  return {
    ...finder,
    names: finder.names.map(withoutPrimes),
    find: (name) => finder.find(own(name)),
    isGraph: (name) => finder.isGraph(own(name)),
  };
}

export function termOf(source: string, parameters: string[], finder: Finder): Term {
  const at = expressionOf(source, parameters, finder);
  return (value) => Number(at(value));
}

/** The finder for a place where no shape can be read. */
const NO_SHAPES: Finder = {
  names: [],
  find(name) {
    throw fault('unknownShape', name, []);
  },
  isGraph: () => false,
  isSlider: () => false,
};

/** Works a term out once. A plain number, or anything but text, stays as it is. */
export function workedOut(given: unknown, finder = NO_SHAPES): unknown {
  if (typeof given !== 'string' || !clean(given) || parseQuantity(clean(given))?.[1].match(/^(|px|%)$/)) return given;
  const value = termOf(given, [], finder)();
  if (!isFinite(value)) throw fault('notFinite');
  return `${+value.toFixed(12)}`;
}

/** The terms of a list that spaces part, such as `0 k + 1 2π`. A sign with spaces on both sides joins its neighbours. */
export function termsIn(text: string): string[] {
  // A thin space keeps `sin x` one term until it is cleaned.
  const joined = text
    .replace(/ ([-+*/^·×÷]) /g, '$1')
    .replace(/\b(sin|cos|tan|ln|log|sqrt) (?=[\p{L}\d])/gu, '$1\u2009');
  return tokens(joined).map(clean);
}
