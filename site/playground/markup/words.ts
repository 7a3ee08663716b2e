/** An element's words as one text, read through the tags among them, and written back around those tags. */
import { diffArrays } from 'diff';
import { asText, type Change } from './changes.js';
import { decoded, type Markup, type Tag, type TextRange } from './markup.js';

const IN_A_LINE = /^(a|abbr|b|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|time|u)$/;

/** A character as it is read. A space or a line break may be written in several places. */
interface Letter {
  read: string;
  places: TextRange[];
}

/** Some letters give way to a text. With none, it goes in after `previous`. */
interface Replacement {
  letters: Letter[];
  text: string;
  previous?: Letter;
}

const isGap = ({ read }: Letter): boolean => read === ' ' || read === '\n';

const holdsText = ({ texts, children }: Tag): boolean => texts.length > 0 || children.some(holdsText);

const tagsIn = ({ children }: Tag): Tag[] => children.flatMap((child) => [child, ...tagsIn(child)]);

const isInside = (inner: TextRange, outer: TextRange): boolean => outer.from <= inner.from && inner.to <= outer.to;

/** Whether its text reads as one passage, and not as that of several boxes. */
export const isPassage = (tag: Tag): boolean =>
  tagsIn(tag).every((inner) => IN_A_LINE.test(inner.name) || !holdsText(inner));

function lettersAt(markup: Markup, range: TextRange): Letter[] {
  return [...markup.slice(range).matchAll(/<!--[^]*?-->|&#?\w+;|[^]/gu)]
    .filter(([written]) => !written.startsWith('<!--'))
    .map(({ 0: written, index }) => ({
      read: /[ \t\n]/.test(written) ? ' ' : decoded(written),
      places: [{ from: range.from + index, to: range.from + index + written.length }],
    }));
}

function writtenIn(markup: Markup, { content, children }: Tag): Letter[] {
  const within = (child: Tag): Letter[] => {
    if (child.name === 'br') return [{ read: '\n', places: [child] }];
    return IN_A_LINE.test(child.name) ? writtenIn(markup, child) : [];
  };
  return [content.from, ...children.map(({ to }) => to)].flatMap((from, at) => [
    ...lettersAt(markup, { from, to: children[at]?.from ?? content.to }),
    ...(children[at] ? within(children[at]) : []),
  ]);
}

/** As a browser shows them: a space beside another, or beside a line break, is part of that. */
function lettersOf(markup: Markup, tag: Tag): Letter[] {
  const letters: Letter[] = [];
  for (const letter of writtenIn(markup, tag)) {
    const last = letters.at(-1);
    const joins = last && isGap(last) && isGap(letter) && [last.read, letter.read].includes(' ');
    if (!joins) letters.push(letter);
    else last.places.push(...letter.places);
    if (joins && letter.read === '\n') last.read = '\n';
  }
  const isWritten = (letter: Letter): boolean => !isGap(letter);
  return letters.slice(letters.findIndex(isWritten), letters.findLastIndex(isWritten) + 1);
}

const textOf = (letters: Letter[]): string => letters.map(({ read }) => read).join('');

export const wordsOf = (markup: Markup, tag: Tag): string => textOf(lettersOf(markup, tag));

/** Whole words are compared, so that a new word takes the tags of the one that it replaces. */
function replacementsOf(letters: Letter[], text: string): Replacement[] {
  const split = (whole: string): string[] =>
    Array.from(new Intl.Segmenter(undefined, { granularity: 'word' }).segment(whole), ({ segment }) => segment);
  const replacements: Replacement[] = [{ letters: [], text: '' }];
  let next = 0;
  for (const { value, added, removed } of diffArrays(split(textOf(letters)), split(text))) {
    const words = value.join('');
    const open = replacements.at(-1)!;
    const first = next;
    for (let length = 0; !added && length < words.length;) length += letters[next++].read.length;
    if (added) open.text += words;
    else if (removed) open.letters.push(...letters.slice(first, next));
    else replacements.push({ letters: [], text: '', previous: letters[next - 1] });
  }
  return replacements.map(narrowed).filter((one) => one.letters.length || one.text);
}

/** Leaves the letters that stay at either end as they are written. */
function narrowed({ letters, text, previous }: Replacement): Replacement {
  const [first] = letters;
  const last = letters.at(-1)!;
  if (!first) return { letters, text, previous };
  if (text.startsWith(first.read))
    return narrowed({ letters: letters.slice(1), text: text.slice(first.read.length), previous: first });
  // One letter is rewritten, so that what is typed at the start of a word goes inside that word's tags.
  if (letters.length === 1 || !text.endsWith(last.read)) return { letters, text, previous };
  return narrowed({ letters: letters.slice(0, -1), text: text.slice(0, -last.read.length), previous });
}

/** A tag that loses all its words goes with them. */
export function wordChanges(markup: Markup, tag: Tag, text: string): Change[] {
  const letters = lettersOf(markup, tag);
  if (!letters.length) return [];
  const changes = replacementsOf(letters, text).flatMap(({ letters: old, text: words, previous }): Change[] => {
    const at = previous?.places.at(-1)!.to ?? letters[0].places[0].from;
    const places = old.length ? old.flatMap((letter) => letter.places) : [{ from: at, to: at }];
    const insert = asText(words).replaceAll('\n', '<br>');
    return places.map(({ from, to }, index) => ({ from, to, insert: index ? '' : insert }));
  });
  const isGone = (place: TextRange): boolean => changes.some((change) => isInside(place, change));
  const isEmptied = (inner: Tag): boolean =>
    holdsText(inner) &&
    writtenIn(markup, inner).every(({ places }) => places.every(isGone)) &&
    !changes.some((change) => change.insert && isInside(change, inner.content));
  const emptied = tagsIn(tag).filter(isEmptied);
  const tagsOf = ({ from, to, content }: Tag): Change[] => [
    { from, to: content.from, insert: '' },
    { from: content.to, to, insert: '' },
  ];
  return [...changes, ...emptied.flatMap(tagsOf)];
}
