/** Text as characters and words, in any script. */
import { isA } from '../../core/scene/realms.js';

const segmenters = { word: new Intl.Segmenter(undefined, { granularity: 'word' }), grapheme: new Intl.Segmenter() };

export const graphemesOf = (text: string): string[] =>
  Array.from(segmenters.grapheme.segment(text), ({ segment }) => segment);

export const isSpace = (text: string): boolean => /^[ \t\n\r\f]*$/.test(text);

/** Words with their punctuation, and the spaces between them. */
export function wordsOf(text: string): string[] {
  const pieces: string[] = [];
  let [hasWord, mayBreak] = [false, false];
  for (const { segment } of segmenters.word.segment(text)) {
    // Firefox's own `isWordLike` is false for much of Japanese.
    const isWordLike = /[\p{L}\p{N}]/u.test(segment);
    const opens = /^[\p{Ps}\p{Pi}]/u.test(segment) && /[^ -~]/.test(segment);
    const isNew =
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
export const wordStartsIn = (text: string): number[] => Array.from(segmenters.word.segment(text), ({ index }) => index);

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
