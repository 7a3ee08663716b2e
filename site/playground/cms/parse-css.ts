/**
 * Cuts CSS into rules and declarations, and keeps their text as written. The CSSOM can't: it gives nothing back for a
 * shorthand with `var()` that a longhand follows, and turns hex colours into `rgb()`, which CMS filters drop.
 */
import { tokenize, TokenType, type CSSToken } from '@csstools/css-tokenizer';

export interface Declaration {
  name: string;
  value: string;
  isImportant: boolean;
}

export interface Block {
  declarations: Declaration[];
  rules: Rule[];
}

export interface Rule extends Block {
  /** A list of selectors, or an at-rule up to its block. */
  prelude: string;
}

const OPENERS = new Set([TokenType.Function, TokenType.OpenParen, TokenType.OpenSquare, TokenType.OpenCurly]);
const CLOSERS = new Set([TokenType.CloseParen, TokenType.CloseSquare, TokenType.CloseCurly]);
const IGNORED = new Set([TokenType.Comment, TokenType.CDO, TokenType.CDC, TokenType.EOF]);

export const tokensOf = (css: string): CSSToken[] => tokenize({ css }).filter(([type]) => !IGNORED.has(type));

const textOf = (tokens: CSSToken[]): string =>
  tokens
    .map(([type, text]) => (type === TokenType.Whitespace ? ' ' : text))
    .join('')
    .trim();

/** Cuts after each of the `ends` that is outside all brackets. */
function cutAfter(tokens: CSSToken[], ...ends: TokenType[]): CSSToken[][] {
  const pieces: CSSToken[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    pieces.at(-1)!.push(token);
    if (OPENERS.has(token[0])) depth++;
    if (CLOSERS.has(token[0]) && depth) depth--;
    if (!depth && ends.includes(token[0])) pieces.push([]);
  }
  return pieces;
}

const withoutLast = (tokens: CSSToken[], type: TokenType): CSSToken[] =>
  tokens.at(-1)?.[0] === type ? tokens.slice(0, -1) : tokens;

function declarationOf(text: string): Declaration | undefined {
  const [, name, value, important] = /^([^\s:]+)\s*:\s*(.*?)\s*(!\s*important)?$/is.exec(text) ?? [];
  if (name) return { name: name.startsWith('--') ? name : name.toLowerCase(), value, isImportant: !!important };
}

function blockOf(tokens: CSSToken[]): Block {
  const block: Block = { declarations: [], rules: [] };
  for (const piece of cutAfter(tokens, TokenType.Semicolon, TokenType.CloseCurly)) {
    const text = textOf(withoutLast(piece, TokenType.Semicolon));
    const open = piece.findIndex(([type]) => type === TokenType.OpenCurly);
    if (open >= 0 && !text.startsWith('--')) {
      const inside = withoutLast(piece.slice(open + 1), TokenType.CloseCurly);
      block.rules.push({ prelude: textOf(piece.slice(0, open)), ...blockOf(inside) });
    } else if (text.startsWith('@')) {
      block.rules.push({ prelude: text, declarations: [], rules: [] });
    } else {
      const declaration = declarationOf(text);
      if (declaration) block.declarations.push(declaration);
    }
  }
  return block;
}

/** Reads a style sheet, or a `style` attribute. */
export const parseCss = (css: string): Block => blockOf(tokensOf(css));

export const selectorsOf = (list: string): string[] =>
  cutAfter(tokensOf(list), TokenType.Comma).map((piece) => textOf(withoutLast(piece, TokenType.Comma)));
