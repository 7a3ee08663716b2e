import { fault } from '../problems/index.js';

/** Undoes what word processors and CMS editors do to typed text. */
export function clean(value: unknown): string {
  return String(value)
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(/\s/g, ' ')
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[−‐‑]|–(?=[\d.=@(])/g, '-')
    .replace(/;{1,9} *$/, '')
    .trim();
}

/** Calls `visit` for each character outside quotes, with the number of brackets around it, until it returns true. */
export function scan(text: string, start: number, visit: (index: number, depth: number) => boolean | void): number {
  let depth = 0;
  let quote = '';
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (quote) quote = character === quote ? '' : quote;
    // An apostrophe, a prime or an inch mark follows a letter, a digit or a prime, and opens nothing.
    else if (`"'“`.includes(character) && !/[\p{L}\d']/u.test(text[index - 1] ?? ''))
      quote = character === '“' ? '”' : character;
    else {
      if (depth && ')]}'.includes(character)) depth--;
      if (visit(index, depth)) return index;
      if ('([{'.includes(character)) depth++;
    }
  }
  return -1;
}

/** Cuts at each `separator` that is outside brackets and quotes. The pieces are trimmed, and may be empty. */
export function split(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  scan(text, 0, (index, depth) => {
    if (depth || !text.startsWith(separator, index)) return;
    pieces.push(text.slice(start, index).trim());
    start = index + separator.length;
  });
  return [...pieces, text.slice(start).trim()];
}

/** The space-separated parts of a CSS value. */
export function tokens(text: string): string[] {
  return split(text, ' ').filter(Boolean);
}

/** Names separated by spaces or commas. */
export function words(text: unknown): string[] {
  return clean(text ?? '').match(/[^ ,]+/g) ?? [];
}

/** The index of the bracket that closes the one at `open`. */
export function closingBracket(text: string, open: number): number {
  const index = scan(text, open, (at, depth) => at > open && !depth);
  if (index < 0) throw fault('openBracket');
  return index;
}

/** Present is true; `"false"` is false. */
export function isOn(value: unknown): boolean {
  return value === '' || (!!value && clean(value).toLowerCase() !== 'false');
}

/** Remembers results, since most targets of an effect get the same text. */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (!results.has(text)) {
      if (results.size > 500) results.clear();
      results.set(text, compute(text));
    }
    return results.get(text)!;
  };
}
