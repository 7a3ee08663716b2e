/** Writes a passage's new words back, around the tags among the old ones. */
import { diffArrays } from 'diff';
import { asText, type Change } from './changes.js';
import type { Tag, TextRange } from './markup.js';
import { holdsText, isInLine, lettersOf, textOf, writtenIn, type Letter, type Passage } from './passage.js';

/** Some letters give way to a text. With none, it goes in after `previous`. */
interface Replacement {
  letters: Letter[];
  text: string;
  previous?: Letter;
}

const tagsIn = ({ children }: Tag): Tag[] => children.flatMap((child) => [child, ...tagsIn(child)]);

const isInside = (inner: TextRange, outer: TextRange): boolean => outer.from <= inner.from && inner.to <= outer.to;

/** What was typed, without the spaces and line breaks that would not show. */
function asShown({ tag, spacing }: Passage, typed: string): string {
  // A drawing's text has one line, and a `<br>` would end the drawing.
  const text = /^(text|tspan|textpath)$/.test(tag.name) ? typed.replaceAll('\n', ' ') : typed;
  const spaced = spacing === 'kept' ? text : text.replace(/[ \t]+/g, ' ').replace(/^ | ?(\n) ?/g, '$1');
  return spaced.replace(/^[ \n]*\n|[ \n]+$/g, '');
}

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
export function wordChanges(passage: Passage, typed: string): Change[] {
  const letters = lettersOf(passage);
  if (!letters.length) return [];
  const lineBreak = passage.spacing === 'collapsed' ? '<br>' : '\n';
  const replacements = replacementsOf(letters, asShown(passage, typed));
  const changes = replacements.flatMap(({ letters: old, text, previous }): Change[] => {
    const at = previous?.places.at(-1)!.to ?? letters[0].places[0].from;
    const places = old.length ? old.flatMap((letter) => letter.places) : [{ from: at, to: at }];
    const insert = asText(text).replaceAll('\n', lineBreak);
    return places.map(({ from, to }, index) => ({ from, to, insert: index ? '' : insert }));
  });
  const isGone = (place: TextRange): boolean => changes.some((change) => isInside(place, change));
  const isEmptied = (inner: Tag): boolean =>
    holdsText(inner) &&
    [inner, ...tagsIn(inner)].every(isInLine) &&
    writtenIn(passage, inner).every(({ places }) => places.every(isGone)) &&
    !changes.some((change) => change.insert && isInside(change, inner.content));
  const tagsOf = ({ from, to, content }: Tag): Change[] => [
    { from, to: content.from, insert: '' },
    { from: content.to, to, insert: '' },
  ];
  return [...changes, ...tagsIn(passage.tag).filter(isEmptied).flatMap(tagsOf)];
}
