/** Cuts a term into its words and signs, with what stands between brackets or bars as one. */

import { MAX_NESTING } from '../../../core/definition/index.js';
import { fault } from '../messages.js';

export interface Token {
  kind: 'number' | 'name' | 'text' | 'power' | 'sign' | 'group';
  /** As it was typed. For a group, its opening bracket or bar. */
  text: string;
  /** Whether a space comes before it. */
  isApart: boolean;
  inside?: Token[];
}

const TOKEN =
  /(?<space> *)(?:(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(?<name>[πτ](?!\p{sc=Greek})|\p{sc=Greek}{2,}|(?:(?![πτ])[\p{L}_])(?:(?![πτ])[\p{L}\d_])*'*(?:\.[\p{L}_]+)?)|(?<text>"[^"]*"|'[^']*')|(?<power>[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)|(?<sign>[^ ]))/gu;

export const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '|': '|' };

/** Whether a value may end with a token. */
export const endsValue = (token?: Token): boolean => !!token && (token.kind !== 'sign' || /[°!]/.test(token.text));

export function tokensOf(source: string): Token[] {
  const open: Token[] = [{ kind: 'group', text: '', isApart: false, inside: [] }];
  // One bar alone is mathjs's own operator.
  const hasBars = /\|.*\|/.test(source);
  for (const { groups } of source.matchAll(TOKEN)) {
    const [kind, text] = Object.entries(groups!).find(([name, part]) => part && name !== 'space')!;
    const token = { kind, text, isApart: !!groups!.space } as Token;
    const { inside, text: opener } = open.at(-1)!;
    if (text === CLOSERS[opener] && (text !== '|' || endsValue(inside!.at(-1)))) open.pop();
    else if (Object.hasOwn(CLOSERS, text) && (text !== '|' || hasBars)) {
      open.push({ ...token, kind: 'group', inside: [] });
      inside!.push(open.at(-1)!);
    } else inside!.push(token);
    if (open.length > MAX_NESTING) throw fault('tooDeep');
  }
  if (open.length > 1) throw open.at(-1)!.text === '|' ? fault('openBar') : fault('openBracket');
  return open[0].inside!;
}

/** Some tokens as they were typed. */
export const typedAs = (tokens: Token[]): string =>
  tokens
    .map(({ text, isApart, inside }) => `${isApart ? ' ' : ''}${text}${inside ? typedAs(inside) + CLOSERS[text] : ''}`)
    .join('')
    .trim();
