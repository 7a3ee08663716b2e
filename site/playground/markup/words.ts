/** Writes a passage's new words back, around the tags among the old ones. */
import { diffArrays } from 'diff';
import { asText, type Change, type Edit } from './changes.js';
import { isInside, type Tag, type TextRange } from './markup.js';
import { holdsText, isInLine, lettersOf, textOf, writtenIn, type Letter, type Passage } from './passage.js';

/** Some letters give way to a text. With none, it goes in after `previous`. */
interface Replacement {
  letters: Letter[];
  text: string;
  previous?: Letter;
}

const tagsIn = ({ children }: Tag): Tag[] => children.flatMap((child) => [child, ...tagsIn(child)]);

/** A drawing's text has one line, and a `<br>` would end the drawing. */
const isDrawn = ({ name }: Tag): boolean => /^(text|tspan|textpath)$/.test(name);

const segmentsOf = (text: string): Intl.SegmentData[] => [
  ...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text),
];

const wordsIn = (text: string): string[] =>
  segmentsOf(text).flatMap(({ segment, isWordLike }) => (isWordLike ? segment : []));

/** With no word left of several, the old tags say nothing about the new words. */
function isRetyped(old: string, text: string): boolean {
  const before = wordsIn(old);
  return before.length > 1 && !wordsIn(text).some((word) => before.includes(word));
}

/** What was typed, without the spaces and line breaks that would not show. */
function asShown({ tag, spacing }: Passage, typed: string): string {
  const text = isDrawn(tag) ? typed.replaceAll('\n', ' ') : typed;
  const spaced = spacing === 'kept' ? text : text.replace(/[ \t]+/g, ' ').replace(/^ | ?(\n) ?/g, '$1');
  return spaced.replace(/^[ \n]*\n|[ \n]+$/g, '');
}

const byWords = (text: string): string[] => segmentsOf(text).map(({ segment }) => segment);

const byLines = (text: string): string[] => text.split(/(\n)/).filter(Boolean);

/** Whole parts are compared, so that a new one takes the tags of the one that it replaces. */
function replacementsOf(letters: Letter[], text: string, split: (text: string) => string[]): Replacement[] {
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
  return replacements;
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

/** The first of these places that has the fewest tags around it. */
function plainest(places: TextRange[], within: Tag): TextRange {
  const tags = tagsIn(within);
  const depthOf = (place: TextRange): number => tags.filter(({ content }) => isInside(place, content)).length;
  return places.reduce((best, place) => (depthOf(place) < depthOf(best) ? place : best));
}

function letterChanges(passage: Passage, letters: Letter[], typed: string): Change[] {
  const lineBreak = passage.spacing === 'collapsed' ? '<br>' : '\n';
  const isNew = isRetyped(textOf(letters), typed);
  const replacements = isNew
    ? replacementsOf(letters, typed, byLines)
    : replacementsOf(letters, typed, byWords).map(narrowed);
  return replacements.flatMap(({ letters: old, text, previous }) => {
    if (!old.length && !text) return [];
    const at = previous?.places.at(-1)!.to ?? letters[0].places[0].from;
    const places = old.length ? old.flatMap((letter) => letter.places) : [{ from: at, to: at }];
    const home = isNew ? plainest(places, passage.tag) : places[0];
    const insert = asText(text).replaceAll('\n', lineBreak);
    return places.map((place) => ({ from: place.from, to: place.to, insert: place === home ? insert : '' }));
  });
}

/** The tags that these changes leave with no words. */
function emptiedBy(changes: Change[], passage: Passage): Tag[] {
  const isGone = (place: TextRange): boolean => changes.some((change) => isInside(place, change));
  return tagsIn(passage.tag).filter(
    (inner) =>
      holdsText(inner) &&
      [inner, ...tagsIn(inner)].every(isInLine) &&
      writtenIn(passage, inner).every(({ places }) => places.every(isGone)) &&
      !changes.some((change) => change.insert && isInside(change, inner.content)),
  );
}

const unwrapped = ({ from, to, content }: Tag): Change[] => [
  { from, to: content.from, insert: '' },
  { from: content.to, to, insert: '' },
];

/** A tag that loses all its words goes with them. The remark tells of what the author could not see while typing. */
export function rewording(passage: Passage, typed: string): [edit: Edit, remark?: string] {
  const letters = lettersOf(passage);
  const changes = letters.length ? letterChanges(passage, letters, asShown(passage, typed)) : [];
  const emptied = emptiedBy(changes, passage);
  const edit = { changes: [...changes, ...emptied.flatMap(unwrapped)] };
  const lost = [...new Set(emptied.map(({ name }) => (name === 'a' ? 'a link' : `<${name}>`)))];
  if (lost.length) return [edit, `With the old words went: ${lost.join(', ')}. Undo brings them back.`];
  if (isDrawn(passage.tag) && typed.trim().includes('\n')) return [edit, "A drawing's text has only one line."];
  return [edit];
}
