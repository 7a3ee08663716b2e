/** Changing a part of some text. The text is kept as its runs, so that markup on either side of a change stays. */
import { unitsOf } from './strokes.js';

export interface Edit {
  /** Without it, the whole text counts as the match. */
  match?: string;
  all?: boolean;
  ignoreCase?: boolean;
  position: 'before' | 'after' | 'replace';
  /** What is typed. */
  text: string;
}

/** The stretch that is rubbed out, before typing starts at its beginning. */
type Stretch = [start: number, end: number];

/** A match is plain text. Any white space in it stands for any other, since markup wraps its lines anywhere. */
function matchesIn(text: string, { match, all, ignoreCase }: Edit): Stretch[] {
  if (!match) return [text.trim() ? [text.search(/\S/), text.trimEnd().length] : [0, 0]];
  const pattern = match.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s+');
  const found = [...text.matchAll(new RegExp(pattern, ignoreCase ? 'gi' : 'g'))].slice(0, all ? undefined : 1);
  return found.map(({ 0: { length }, index }) => [index, index + length]);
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
