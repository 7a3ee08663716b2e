/** Changing a part of some text. The text is kept as its runs, so that markup on either side of a change stays. */
import { graphemesOf, isSpace } from '../words.js';
import { unitsOf } from './strokes.js';

export interface Edit {
  /** Without it, the whole text counts as the match. */
  match?: string;
  all?: boolean;
  ignoreCase?: boolean;
  /** The language, which decides what the other case of a letter is. */
  lang?: string;
  position: 'before' | 'after' | 'replace';
  /** What is typed. */
  text: string;
}

/** The stretch that is rubbed out, before typing starts at its beginning. */
type Stretch = [start: number, end: number];

/** Text as a reader compares it: by whole characters, however they are encoded, and with all white space alike. */
function charactersOf(text: string, { ignoreCase, lang }: Edit): { key: string; stretch: Stretch }[] {
  const characters: ReturnType<typeof charactersOf> = [];
  let end = 0;
  for (const grapheme of graphemesOf(text)) {
    const stretch: Stretch = [end, (end += grapheme.length)];
    const key = isSpace(grapheme) ? ' ' : (ignoreCase ? grapheme.toLocaleLowerCase(lang) : grapheme).normalize();
    if (key === ' ' && characters.at(-1)?.key === ' ') characters.at(-1)!.stretch[1] = end;
    else characters.push({ key, stretch });
  }
  return characters;
}

function matchesIn(text: string, edit: Edit): Stretch[] {
  if (!edit.match) return [text.trim() ? [text.search(/\S/), text.trimEnd().length] : [0, 0]];
  const [characters, wanted] = [text, edit.match].map((some) => charactersOf(some, edit));
  const found: Stretch[] = [];
  for (let at = 0; at < characters.length && (edit.all || !found.length); at++) {
    if (!wanted.every(({ key }, place) => characters[at + place]?.key === key)) continue;
    found.push([characters[at].stretch[0], characters[(at += wanted.length - 1)].stretch[1]]);
  }
  return found;
}

/** What an edit rubs out at each of its places. There is none if its match is not in the text. */
export const erasedBy = (edit: Edit, text: string): string[] =>
  matchesIn(text, edit).map((stretch) => (edit.position === 'replace' ? text.slice(...stretch) : ''));

/** Puts `text` for a stretch of the runs. It joins the run of the character at `beside`. */
function spliced(runs: string[], [start, end]: Stretch, text: string, beside: number): string[] {
  let offset = 0;
  return runs.map((run, index) => {
    const from = offset;
    offset += run.length;
    const takes = beside >= from && (beside < offset || index === runs.length - 1);
    return run.slice(0, Math.max(start - from, 0)) + (takes ? text : '') + run.slice(Math.max(end - from, 0));
  });
}

/** The runs at each point of an edit, from 0 to 1. It works through its places in reading order. */
export function editing(runs: string[], edit: Edit, byWord?: boolean): (progress: number) => string[] {
  const whole = runs.join('');
  const { position, text } = edit;
  const typed = unitsOf(text, byWord);
  let strokes = 0;
  const places = matchesIn(whole, edit).map(([start, end]) => {
    const stretch: Stretch = [position === 'after' ? end : start, position === 'before' ? start : end];
    const erased = unitsOf(whole.slice(...stretch), byWord);
    const first = strokes;
    strokes += erased.length + typed.length;
    return { stretch, erased, first, beside: position === 'after' ? Math.max(end - 1, 0) : start };
  });
  return (progress) => {
    const done = Math.floor(Math.min(Math.max(progress, 0), 1) * strokes + 1e-6);
    return places.reduceRight((now, { stretch: [start, end], erased, first, beside }) => {
      const own = Math.max(done - first, 0);
      const left = erased.slice(0, Math.max(erased.length - own, 0)).join('');
      const added = typed.slice(0, Math.max(own - erased.length, 0)).join('');
      return own ? spliced(now, [start + left.length, end], added, beside) : now;
    }, runs);
  };
}
