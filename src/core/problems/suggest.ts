import { squash } from './fault.js';

/** Edits that turn one word into the other; swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

/** The word that the author most likely meant, if any is close enough. */
export function suggest(word: string, among: Iterable<string>): string | undefined {
  const typed = squash(word);
  let best: string | undefined;
  let fewest = Math.min(3, Math.floor((typed.length + 1) / 3)) + 1;
  for (const name of among) {
    const candidate = squash(name);
    if (name === word || Math.abs(candidate.length - typed.length) >= fewest) continue;
    const edits = distance(typed, candidate);
    if (edits < fewest) [best, fewest] = [name, edits];
  }
  return best;
}
