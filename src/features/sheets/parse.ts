/** Cuts a Motor Style Sheet into blocks and declarations, in one pass. It knows nothing of what they mean. */
import { MAX_NESTING } from '../../core/definition/index.js';
import type { Fault } from '../../core/problems/index.js';
import { scan } from '../../core/values/index.js';
import { fault } from './messages.js';

/** A piece of a sheet, and its offset in the text. */
export interface Excerpt {
  text: string;
  offset: number;
}

export interface Block {
  head: Excerpt;
  declarations: Excerpt[];
  blocks: Block[];
}

export type ComplainAt = (error: unknown, where: Excerpt) => void;

/** Strings and addresses end with their line, so that one stray quote or bracket cannot swallow the sheet. */
const LITERAL = /"[^"\n]{0,2000}"|'[^'\n]{0,2000}'|url\([^)\n]{0,2000}\)/.source;

const COMMENT = new RegExp(`${LITERAL}|(\\/\\*|(?<!:)\\/\\/)`, 'gi');
const MARK = new RegExp(`${LITERAL}|([;{}])`, 'gi');

/** Puts spaces where comments were, so that offsets still hold. */
function blankComments(text: string, complain: ComplainAt): string {
  let result = '';
  COMMENT.lastIndex = 0;
  for (let match; (match = COMMENT.exec(text));) {
    if (!match[1]) continue;
    const close = match[1] === '/*' ? '*/' : '\n';
    const found = text.indexOf(close, match.index + 2);
    if (found < 0 && close === '*/') complain(fault('openComment'), { text: '/*', offset: match.index });
    const end = found < 0 ? text.length : found + close.length;
    COMMENT.lastIndex = end;
    result += text.slice(result.length, match.index) + text.slice(match.index, end).replace(/[^\n]/g, ' ');
  }
  return result + text.slice(result.length);
}

function trimmed(text: string, offset: number): Excerpt {
  return { text: text.trim(), offset: offset + text.length - text.trimStart().length };
}

/** A statement's lines. One that ends on a comma, a colon or an open bracket runs on into the next, as does a list of functions. */
function linesOf({ text, offset }: Excerpt): Excerpt[] {
  const lines: Excerpt[] = [];
  let runsOn = false;
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    const piece = trimmed(line, offset + index);
    if (!piece.text) continue;
    if (lines.length && (runsOn || /^([\d(),]|[\w-]+\()/.test(piece.text))) lines.at(-1)!.text += ` ${piece.text}`;
    else lines.push(piece);
    runsOn = ',:(['.includes(piece.text.at(-1)!);
  }
  return lines;
}

/** Where a semicolon is missing within a line, the next name and colon mark the start of a declaration. */
function declarationsOf({ text, offset }: Excerpt): Excerpt[] {
  const names = new Set(
    [...text.matchAll(/(?<=[^\s:]\s{1,9})(?:[a-z][\w-]{0,40}|[+-]\.):/gi)].map(({ index }) => index),
  );
  const starts: number[] = [];
  if (names.size)
    scan(text, 0, (index, depth) => {
      if (!depth && names.has(index)) starts.push(index);
    });
  return [0, ...starts].map((start, place) => trimmed(text.slice(start, starts[place]), offset + start));
}

/** The sheet as one block with no head. */
export function parseSheet(source: string, complain: ComplainAt): Block {
  const text = blankComments(source, complain);
  const root: Block = { head: { text: '', offset: 0 }, declarations: [], blocks: [] };
  const open = [root];
  let start = 0;
  const refuse = (error: Fault, offset: number): void => complain(error, { text: text[offset], offset });

  for (const { 1: mark, index } of [...text.matchAll(MARK), { 1: ';', index: text.length }]) {
    if (!mark) continue;
    const lines = linesOf({ text: text.slice(start, index), offset: start });
    const block = open.at(-1)!;
    start = index + 1;
    let head = mark === '{' ? (lines.pop() ?? { text: '', offset: index }) : undefined;
    if (head && open.length > 1 && /^[\w-]+ *:.* complete$/i.test(head.text.slice(-2000))) {
      lines.push({ ...head, text: head.text.slice(0, -9) });
      head = { text: 'complete', offset: head.offset + head.text.length - 8 };
    }
    for (const line of lines) for (const declaration of declarationsOf(line)) block.declarations.push(declaration);

    if (head) {
      const inner = { head, declarations: [], blocks: [] };
      if (open.length <= MAX_NESTING) block.blocks.push(inner);
      else if (open.length === MAX_NESTING + 1) refuse(fault('tooDeep'), index);
      open.push(inner);
    } else if (mark === '}') {
      if (open.length > 1) open.pop();
      else refuse(fault('strayBrace'), index);
    }
  }
  if (open.length > 1) complain(fault('openBrace'), open[1].head);
  return root;
}
