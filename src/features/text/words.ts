/** Text as characters and words, in any script. */
import { isA } from '../../core/scene/index.js';
import { memoize } from '../../core/values/index.js';

/** The first takes some 25 ms to make, so text that needs none gets none. */
const segmenter = memoize((unit) => new Intl.Segmenter(undefined, { granularity: unit as 'word' | 'grapheme' }));

/** Latin letters and punctuation, in which each character stands for itself and words need no dictionary. */
const PLAIN = /^[\t\n -~\u00a1-\u00ac\u00ae-\u024f\u2010-\u2027]*$/;

const segmentsOf = (text: string, unit: 'word' | 'grapheme'): string[] =>
  Array.from(segmenter(unit).segment(text), ({ segment }) => segment);

export const graphemesOf = (text: string): string[] => (PLAIN.test(text) ? [...text] : segmentsOf(text, 'grapheme'));

export const isSpace = (text: string): boolean => /^[ \t\n\r\f]*$/.test(text);

/** Words with their punctuation, and the spaces between them. */
export function wordsOf(text: string): string[] {
  const pieces: string[] = [];
  let hasWord = false;
  let mayBreak = false;
  const segments = PLAIN.test(text) ? (text.match(/[\p{L}\p{N}]+|[^]/gu) ?? []) : segmentsOf(text, 'word');
  for (const segment of segments) {
    // Firefox's own `isWordLike` is false for much of Japanese.
    const isWordLike = /[\p{L}\p{N}]/u.test(segment);
    const opens = /^[\p{Ps}\p{Pi}]/u.test(segment) && /[^ -~]/.test(segment);
    const isNew: boolean =
      !pieces.length || isSpace(segment) !== isSpace(pieces.at(-1)!) || (hasWord && mayBreak && (isWordLike || opens));
    if (isNew) pieces.push(segment);
    else pieces[pieces.length - 1] += segment;
    hasWord = (hasWord && !isNew) || isWordLike;
    // Scripts with no spaces break between words, and after their own punctuation.
    mayBreak = isWordLike || /[-\u2013\u2014\u3001\u3002\u300d\u300f\uff01-\uff1f]$/.test(segment);
  }
  return pieces;
}

/** The offsets at which `text-transform: capitalize` looks for a letter. */
export const wordStartsIn = (text: string): number[] =>
  Array.from(segmenter('word').segment(text), ({ index }) => index);

/** The text nodes under an element that a reader can see, and the wrappers of those that are in pieces. */
export function textsIn(element: Element): (Text | HTMLElement)[] {
  return [...element.childNodes].flatMap((node) => {
    if (isA(node, Text)) return node.data ? node : [];
    if (node.nodeName === 'MOTION-TEXT') return node as HTMLElement;
    return isA(node, HTMLElement) && !/^(script|style|textarea|select|template|mc-clip)$/.test(node.localName)
      ? textsIn(node)
      : [];
  });
}
