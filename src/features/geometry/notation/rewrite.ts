/** Writes what stands on a blackboard as mathjs reads it. What mathjs reads already comes out with the same meaning. */
import { MAX_EXPRESSION_LENGTH } from '../../../core/definition/index.js';
import { fault } from '../messages.js';
import { CLOSERS, endsValue, tokensOf, typedAs, type Token } from './tokens.js';

/** What a term's names stand for. */
export interface Vocabulary {
  isShape(name: string): boolean;
  /** A number, which multiplies a bracket after it. */
  isFactor(name: string): boolean;
  /** Words that have turned out to be no names, each with the names that it is made of. */
  splits: Map<string, string[]>;
}

/** These may go without brackets, and take a power before their argument. */
export const FUNCTIONS = /^((a|arc)?(sin|cos|tan|cot|sec|csc)h?|ln|lg|log|exp|sqrt|abs)$/;

const NAMES: Record<string, string> = { π: 'pi', τ: 'tau', ln: 'log', lg: 'log10' };
const SIGNS: Record<string, string> = { '·': '*', '⋅': '*', '∙': '*', '≤': '<=', '≥': '>=', '≠': '!=' };
const OPERATORS = /^(mod|and|or|xor|not)$/;

/** A name with primes, in letters that mathjs takes. */
export const withoutPrimes = (name: string): string => name.replaceAll("'", '_prime');

export const withPrimes = (name: string): string =>
  name.replace(/(_prime)+$/, (all) => "'".repeat(all.length / '_prime'.length));

const exponentOf = ({ text }: Token): string => text.replace('⁻', '-').normalize('NFKC');

const is = (token: Token | undefined, text: string): boolean => token?.text === text;

/** One run of tokens, read from left to right. */
class Rewriter {
  #at = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly words: Vocabulary,
  ) {}

  all(): string {
    let result = '';
    while (this.#next) {
      const { kind, text, isApart } = this.#next;
      if (kind === 'sign' && text !== '√') {
        result += `${isApart ? ' ' : ''}${SIGNS[text] ?? text}`;
        this.#at++;
      } else result += `${is(this.#next, '[') && !isApart ? '' : ' '}${this.#factor()}`;
    }
    return result.trim();
  }

  get #next(): Token | undefined {
    return this.tokens[this.#at];
  }

  #isFunction(token?: Token): boolean {
    return token?.kind === 'name' && FUNCTIONS.test(token.text) && !this.words.isShape(token.text);
  }

  /** Whether the next token is one more factor with no sign before it, as the `x` of `2x`. */
  get #goesOn(): boolean {
    const token = this.#next;
    return !!token && /number|name/.test(token.kind) && !this.#isFunction(token) && !OPERATORS.test(token.text);
  }

  #typed(from: number, to = this.#at): string {
    return typedAs(this.tokens.slice(from, to));
  }

  /** A value with all that belongs to it on its right: powers, and the sign for degrees. */
  #factor(): string {
    let value = this.#atom();
    for (let token; (token = this.#next) && (token.kind === 'power' || is(token, '°')); this.#at++)
      value = token.kind === 'power' ? `${value}^(${exponentOf(token)})` : `(${value}*pi/180)`;
    return value;
  }

  /** A factor, and a power of it that is written with `^`. */
  #raised(): string {
    const sign = is(this.#next, '-') ? this.tokens[this.#at++].text : '';
    const base = sign + this.#factor();
    if (!is(this.#next, '^')) return base;
    this.#at++;
    return `${base}^${this.#raised()}`;
  }

  #atom(): string {
    const token = this.tokens[this.#at++];
    if (!token) throw fault('termEndsEarly');
    const { kind, text, inside } = token;
    if (inside) {
      const inner = new Rewriter(inside, this.words).all();
      return text === '|' ? `abs(${inner})` : text + inner + CLOSERS[text];
    }
    if (text === '√') return this.#root();
    if (kind !== 'name') return text;
    if (this.#isFunction(token)) return this.#call(text);
    const name = this.words.isShape(text) ? text : (NAMES[text] ?? text);
    if (is(this.#next, '(') && this.words.isFactor(name)) {
      this.#refuseAfterSlash();
      return `${withoutPrimes(name)}*`;
    }
    if (name !== text && this.tokens[this.#at - 2]?.kind === 'number') this.#refuseAfterSlash(2, 0);
    return withoutPrimes(name) + (is(this.#next, '(') ? this.#atom() : '');
  }

  /** Books differ on whether `1/k(x+1)` and `1/2π` divide by both factors. */
  #refuseAfterSlash(back = 1, ahead = 1): void {
    const start = this.#at - back;
    const end = this.#at + ahead;
    if (!is(this.tokens[start - 1], '/')) return;
    const before = this.#typed(0, start);
    const first = this.#typed(start, start + 1);
    const second = this.#typed(start + 1, end);
    throw fault('ambiguousTerm', this.#typed(0, end), `${before}(${first}*${second})`, `(${before}${first})*${second}`);
  }

  #root(): string {
    const start = this.#at;
    const isEnclosed = !!this.#next?.inside;
    const radicand = this.#atom().replace(/\*$/, '');
    const after = this.#next;
    const isGlued =
      after && !after.isApart && (after.kind === 'power' || is(after, '^') || this.#goesOn || is(after, '('));
    if (isEnclosed || !isGlued) return `sqrt(${radicand})`;
    const first = this.#typed(start);
    const rest = this.#typed(this.#at, this.#at + (is(after, '^') ? 2 : 1));
    throw fault('ambiguousTerm', `√${first}${rest}`, `√(${first}${rest})`, `√(${first})${rest}`);
  }

  /** `sin(x)`, `sin 2x`, `sin²(x)`, and `sin⁻¹ x`, which is the inverse. */
  #call(written: string): string {
    const start = this.#at - 1;
    let power = '';
    if (this.#next?.kind === 'power') power = exponentOf(this.tokens[this.#at++]);
    else if (is(this.#next, '^')) {
      this.#at++;
      power = (is(this.#next, '-') ? this.tokens[this.#at++].text : '') + this.#atom().replace(/\*$/, '');
    }
    let name = NAMES[written] ?? written.replace(/^arc/, 'a');
    if (/^\(?-1\)?$/.test(power) && /^(sin|cos|tan|cot|sec|csc)/.test(name)) [name, power] = [`a${name}`, ''];
    const argument = is(this.#next, '(') ? this.#atom() : `(${this.#bareArgument(start)})`;
    return power ? `(${name}${argument}^(${power}))` : name + argument;
  }

  /** It runs as far as factors follow one another with no sign, and ends before the next function. */
  #bareArgument(call: number): string {
    const start = this.#at;
    if (!endsValue(this.#next) && !is(this.#next, '-') && !is(this.#next, '√'))
      throw fault('noArgument', this.#typed(call));
    let argument = this.#raised();
    while (this.#goesOn) argument += ` ${this.#raised()}`;
    const isDivided = is(this.#next, '/');
    if (!isDivided && !argument.endsWith('*')) return argument;
    const end = this.#at + (isDivided ? 2 : 1);
    const name = this.#typed(call, start);
    const own = this.#typed(start);
    const rest = this.#typed(this.#at, end);
    throw fault('ambiguousTerm', this.#typed(call, end), `${name}(${own}${rest})`, `${name}(${own})${rest}`);
  }
}

function withSplits(tokens: Token[], splits: Vocabulary['splits']): Token[] {
  return tokens.flatMap((token): Token | Token[] => {
    const names = token.kind === 'name' ? splits.get(token.text) : undefined;
    return (
      names?.map((text) => ({ ...token, text, isApart: true })) ?? {
        ...token,
        inside: token.inside && withSplits(token.inside, splits),
      }
    );
  });
}

/** It also takes off a left side such as `y =` or `f(x) =`. */
export function rewrite(source: string, words: Vocabulary): string {
  if (source.length > MAX_EXPRESSION_LENGTH) return source;
  const term = source
    .replaceAll('′', "'")
    .replaceAll('″', "''")
    .replace(/^(y|\p{L}'*\([xt]\)) *=(?!=)/u, '');
  return new Rewriter(withSplits(tokensOf(term), words.splits), words).all();
}
