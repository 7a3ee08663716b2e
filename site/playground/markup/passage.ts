/** An element's words as one text, read through the tags among them, as a browser shows them. */
import type { Spacing } from '../messages.js';
import { decoded, isOurs, type Markup, type Tag, type TextRange } from './markup.js';

/** These start a line of their own. Any other tag, known or not, stands among the words. */
const BLOCKS =
  /^(address|article|aside|blockquote|caption|center|dd|details|dialog|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|legend|li|main|menu|nav|ol|p|pre|search|section|summary|table|tbody|td|tfoot|th|thead|tr|ul)$/;

/** What is written in these is no part of the line around them. */
const OBJECTS =
  /^(audio|canvas|desc|iframe|math|noscript|object|rp|rt|script|select|style|svg|template|textarea|title|video)$/;

export interface Passage {
  markup: Markup;
  tag: Tag;
  spacing: Spacing;
}

/** A character as it is read. A space or a line break may be written in several places. */
export interface Letter {
  read: string;
  places: TextRange[];
}

const isObject = (tag: Tag): boolean => OBJECTS.test(tag.name) || isOurs(tag);

export const isInLine = (tag: Tag): boolean => !BLOCKS.test(tag.name) && !isObject(tag);

export const holdsText = ({ texts, children }: Tag): boolean =>
  texts.length > 0 || children.some((child) => !isObject(child) && holdsText(child));

const isGap = ({ read }: Letter): boolean => read === ' ' || read === '\n';

function lettersAt({ markup, spacing }: Passage, range: TextRange): Letter[] {
  const space = { collapsed: /[ \t\n]/, lines: /[ \t]/, kept: / / }[spacing];
  return [...markup.slice(range).matchAll(/<!--[^]*?-->|&#?\w+;|[^]/gu)]
    .filter(([written]) => !written.startsWith('<!--'))
    .map(({ 0: written, index }) => ({
      read: decoded(written).replace(space, ' '),
      places: [{ from: range.from + index, to: range.from + index + written.length }],
    }));
}

/** Every letter of a tag, with none joined. A box with words of its own counts as a line break that cannot be taken away. */
export function writtenIn(passage: Passage, { content, children }: Tag): Letter[] {
  const within = (child: Tag): Letter[] => {
    if (child.name === 'br') return [{ read: '\n', places: [child] }];
    if (isInLine(child)) return writtenIn(passage, child);
    return !isObject(child) && holdsText(child) ? [{ read: '\n', places: [{ from: child.to, to: child.to }] }] : [];
  };
  return [content.from, ...children.map(({ to }) => to)].flatMap((from, at) => [
    ...lettersAt(passage, { from, to: children[at]?.from ?? content.to }),
    ...(children[at] ? within(children[at]) : []),
  ]);
}

/** A space beside another, or beside a line break, is part of that. */
function joined(written: Letter[]): Letter[] {
  const letters: Letter[] = [];
  for (const letter of written) {
    const last = letters.at(-1);
    const joins = last && isGap(last) && isGap(letter) && [last.read, letter.read].includes(' ');
    if (!joins) letters.push(letter);
    else last.places.push(...letter.places);
    if (joins && letter.read === '\n') last.read = '\n';
  }
  return letters;
}

export function lettersOf(passage: Passage): Letter[] {
  const written = writtenIn(passage, passage.tag);
  const letters = passage.spacing === 'kept' ? written : joined(written);
  const isWritten = (letter: Letter): boolean => !isGap(letter);
  const first = letters.findIndex(isWritten);
  // Where spaces are kept, the first line's indent is part of the text.
  const start = letters.findLastIndex(({ read }, at) => at < first && read === '\n') + 1;
  return letters.slice(passage.spacing === 'kept' ? start : first, letters.findLastIndex(isWritten) + 1);
}

export const textOf = (letters: Letter[]): string => letters.map(({ read }) => read).join('');

export const wordsOf = (passage: Passage): string => textOf(lettersOf(passage));
