/** How many strokes some text takes, and how long. */
import { graphemesOf, isSpace, wordsOf } from '../words.js';
import { fault } from './messages.js';

/** Spaces go with what follows them, so that the indentation of markup takes no time. */
export function unitsOf(text: string, byWord?: boolean): string[] {
  const units = [''];
  for (const piece of byWord ? wordsOf(text) : graphemesOf(text)) {
    if (isSpace(units.at(-1)!)) units[units.length - 1] += piece;
    else units.push(piece);
  }
  if (isSpace(units.at(-1)!) && units.length > 1) units.splice(-2, 2, units.slice(-2).join(''));
  return units.filter(Boolean);
}

/** The milliseconds that it takes to type or rub out some texts, at a rate like `500wpm` or `30cps`. */
export function timeFor(texts: string[], rate: string): number {
  const [, amount, unit, per] = /^(\d*\.?\d+) *([wc])p([ms])$/i.exec(rate.trim()) ?? [];
  if (!Number(amount)) throw fault('badRate', rate).in('options');
  const countOf = (text: string): number =>
    /w/i.test(unit) ? unitsOf(text, true).length : graphemesOf(text.replace(/\s+/g, ' ')).length;
  return (texts.reduce((sum, text) => sum + countOf(text), 0) / Number(amount)) * (/m/i.test(per) ? 60_000 : 1000);
}
