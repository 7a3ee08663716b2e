/** The `@import` rules of a stylesheet, which a constructed sheet would drop. */
import { tokenize, TokenType, type CSSToken } from '@csstools/css-tokenizer';

export interface Import {
  address: string;
  media: string;
}

const {
  AtKeyword,
  CDC,
  CDO,
  CloseParen,
  Comment,
  EOF,
  Function: Call,
  OpenCurly,
  OpenParen,
  Semicolon,
  Whitespace,
} = TokenType;

const nameOf = (token?: CSSToken): string => `${(token?.[4] as { value?: unknown } | undefined)?.value ?? ''}`;
const isBlank = ([type]: CSSToken): boolean => [Whitespace, Comment, CDO, CDC].includes(type);

/** Cuts what follows `@import` at the spaces outside brackets. */
function clausesOf(tokens: CSSToken[]): CSSToken[][] {
  const clauses: CSSToken[][] = [];
  let depth = 0;
  for (const token of tokens) {
    if (depth) clauses.at(-1)!.push(token);
    else if (!isBlank(token)) clauses.push([token]);
    depth += Number(token[0] === Call || token[0] === OpenParen) - Number(token[0] === CloseParen);
  }
  return clauses;
}

const textOf = (tokens: CSSToken[]): string => tokens.map(([, text]) => text).join('');

/** A link has no layer, so that is left out. */
function readImport(tokens: CSSToken[]): Import | [] {
  const [source = [], ...conditions] = clausesOf(tokens);
  const address = source.find(([type]) => type === TokenType.URL || type === TokenType.String);
  const media: string[] = [];
  for (const clause of conditions) {
    const name = nameOf(clause[0]).toLowerCase();
    if (name === 'supports' && !CSS.supports(`(${textOf(clause.slice(1))}`)) return [];
    if (name !== 'supports' && name !== 'layer') media.push(textOf(clause));
  }
  return address ? { address: nameOf(address), media: media.join(' ') } : [];
}

/** Takes the imports out of a stylesheet. Those inside a block count for nothing, as in a browser. */
export function takeImports(css: string): { css: string; imports: Import[] } {
  if (!/@import/i.test(css)) return { css, imports: [] };
  const kept: CSSToken[] = [];
  const statements: CSSToken[][] = [];
  let statement: CSSToken[] | undefined;
  let depth = 0;
  for (const token of tokenize({ css })) {
    const [type] = token;
    if (type === EOF) break;
    if (statement && type === Semicolon) statement = undefined;
    else if (statement) statement.push(token);
    else if (!depth && type === AtKeyword && /^import$/i.test(nameOf(token))) statements.push((statement = []));
    else {
      kept.push(token);
      depth = Math.max(depth + Number(type === OpenCurly) - Number(type === TokenType.CloseCurly), 0);
    }
  }
  return { css: textOf(kept), imports: statements.flatMap(readImport) };
}
