/** Values in CSS. The author's text is parsed first, and a value fills only the place that it was given. */
import { isTokenEOF, tokenize, TokenType, type CSSToken } from '@csstools/css-tokenizer';
import type { Complain } from '../../../core/problems/index.js';
import { fault } from '../messages.js';
import { fillGaps, GAP } from './holes.js';

const { AtKeyword, BadString, BadURL, CloseCurly, CloseParen, CloseSquare, Comment } = TokenType;
const { Function: Call, OpenCurly, OpenParen, OpenSquare, Semicolon, String: Quoted, URL: Address } = TokenType;

/** What starts or ends a declaration or a rule, or hides what follows. */
const STRUCTURE = [Semicolon, OpenCurly, CloseCurly, AtKeyword, Comment, BadString, BadURL];

const CLOSERS: Partial<Record<TokenType, TokenType>> = {
  [Call]: CloseParen,
  [OpenParen]: CloseParen,
  [OpenSquare]: CloseSquare,
};

const tokensOf = (css: string): CSSToken[] => tokenize({ css }).filter((token) => !isTokenEOF(token));

/** The tokens that give some CSS its shape, with how deep in brackets each is. The last tells whether anything is left open. */
function shapeOf(css: string): string {
  const open: TokenType[] = [];
  const marks = tokensOf(`${css};`).map(([type]) => {
    if (CLOSERS[type]) open.push(CLOSERS[type]);
    else if (type === open.at(-1)) open.pop();
    else if (STRUCTURE.includes(type) || type === CloseParen || type === CloseSquare) return `${type} ${open.length},`;
    return '';
  });
  return marks.join('');
}

/** More is escaped than CSS needs, since lists and sheets read the text too. */
const escaped = (value: string, marks: RegExp): string =>
  value.replace(marks, (mark) => `\\${mark.charCodeAt(0).toString(16)} `);

// eslint-disable-next-line no-control-regex
const IN_STRING = /["'\\\0-\x1f;{}()*@‘’“”„]/g;
const IN_ADDRESS = /["'\\\0- ()\x7f]/g;

const inAddress = (value: string): string =>
  value
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(IN_ADDRESS, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** Whether a gap is in the name of an id or a class. */
const isInName = (tokens: CSSToken[], place: number): boolean =>
  tokens[place][0] === TokenType.Hash || (tokens[place][0] === TokenType.Ident && tokens[place - 1]?.[1] === '.');

export interface CssPlace {
  /** Throws a fault for a value that may not stand outside a string, an address or a name. */
  check?(value: string): void;
  /** Elsewhere `#` may start a colour, whose first digit must stay as it is. */
  isSelector?: boolean;
}

/** Fills the gaps in CSS. A value that would end a declaration, or open or close anything around it, is left out. */
export function fillCssGaps(
  skeleton: string,
  values: string[],
  complain: Complain,
  { check, isSelector }: CssPlace = {},
): string {
  if (!values.length) return skeleton;
  const blank = skeleton.replaceAll(GAP, '_');
  const tokens = tokensOf(blank);
  const bare = new Set<number>();
  let place = 0;

  function fillingOf(index: number, offset: number): string {
    while (tokens[place][3] < offset) place++;
    const [type] = tokens[place];
    const value = values[index];
    if (type === Comment || type === BadString || type === BadURL) return '';
    if (type === Quoted) return escaped(value, IN_STRING);
    if (type === Address) return inAddress(value);
    if (isInName(tokens, place)) {
      const isFirst = isSelector && /[#.]/.test(skeleton[offset - 1]);
      return isFirst ? CSS.escape(value) : escaped(value, /[^\w\u0080-\uffff-]/g);
    }
    try {
      if (shapeOf(value) !== shapeOf('')) throw fault('unsafeCss', value);
      check?.(value);
      bare.add(index);
      return value;
    } catch (error) {
      complain(error);
      return '';
    }
  }

  const fillings: string[] = [];
  const css = fillGaps(skeleton, (index, offset) => {
    fillings[index] = fillingOf(index, offset);
    return fillings[index];
  });
  if (shapeOf(css) === shapeOf(blank)) return css;
  // Values that are harmless alone can join into more, with one another or with the text beside them.
  complain(fault('unsafeCss', [...bare].map((index) => values[index]).join('')));
  return fillGaps(skeleton, (index) => (bare.has(index) ? ' ' : fillings[index]));
}
