/** Text with `{{ expression }}` in it, as the author's own pieces and the values between them. */
import type { Complain } from '../../../core/problems/index.js';
import { Account } from '../../../core/scene/index.js';
import { asText } from '../../../core/values/index.js';
import { compileFormula, type Scope } from '../../expressions/index.js';
import { fault } from '../messages.js';

export interface TemplateScope extends Scope {
  /** Pays for the characters of each value. */
  account: Account;
}

export interface Hole {
  /** As it was written, with its braces. */
  written: string;
  /** Missing if its expression is faulty. */
  value?: string;
  /** For a list, the same as JSON. */
  list?: string;
}

/** It stands for a hole while the author's text is parsed. Unicode keeps it out of all real text. */
export const GAP = '\ufdd0';

/** `skeleton` has a `GAP` for each hole. */
export function findHoles(text: string, scope: TemplateScope, complain: Complain): { skeleton: string; holes: Hole[] } {
  const pieces: string[] = [];
  const holes: Hole[] = [];
  let position = 0;
  for (let start; (start = text.indexOf('{{', position)) >= 0;) {
    // In CSS a block may open just before an expression.
    while (text[start + 2] === '{') start++;
    const end = text.indexOf('}}', start);
    if (end < 0) break;
    pieces.push(text.slice(position, start));
    position = end + 2;
    const hole: Hole = { written: text.slice(start, position) };
    const source = text.slice(start + 2, end);
    holes.push(hole);
    try {
      const value = compileFormula(source)(scope);
      if (value == null) throw fault('noResult', source.trim());
      const shown = asText(value);
      scope.account.spend({ characters: shown.length });
      hole.value = shown;
      if (Array.isArray(value)) hole.list = JSON.stringify(value);
    } catch (error) {
      complain(error);
    }
  }
  const skeleton = [...pieces, text.slice(position)].map((piece) => piece.replaceAll(GAP, '\ufffd')).join(GAP);
  return { skeleton, holes };
}

/** Puts what `fill` gives in each gap. */
export function fillGaps(skeleton: string, fill: (index: number, offset: number) => string): string {
  let index = 0;
  return skeleton.replaceAll(GAP, (_, offset: number) => fill(index++, offset));
}
