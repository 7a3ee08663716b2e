/** TeX as MathML. A live value takes its place after the TeX is read, so no value can be TeX. */
import temml, { type Options } from 'temml';
import { Account } from '../../../core/scene/index.js';
import type { Phrase } from '../parts.js';
import { fault } from './messages.js';

const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** Characters for private use stand in for the values, one for each piece. */
const FIRST_MARK = 0xf0000;
const MARKS = /[\u{f0000}-\u{ffffd}]/gu;

/** In TeX it would start a comment, and the rest of the formula would be lost. */
const BARE_PERCENT = /(?<!\\)%/g;

const MOST_CHARACTERS = 5000;

/** A macro that doubles its argument and calls itself would fill the memory long before Temml's own limit. */
const DEFINITION = /\\(?:[egx]?def|(?:future)?let|(?:re)?newcommand|providecommand)(?![a-z])/i;

/** What other tools want around a formula. */
const DELIMITED = /^(\$\$?|\\[([])([^]*?)(\$\$?|\\[)\]])$/;

/** A node of Temml's tree. */
interface TreeNode {
  attributes?: Record<string, string>;
  style?: Record<string, string>;
  children?: TreeNode[];
  toNode(): Element;
}

/** Temml's types give this under a name that it does not have. */
const treeOf = (temml as unknown as Record<string, (tex: string, options: Options) => TreeNode>).__renderToMathMLTree;

/** A strict CSP refuses the `style` attribute, but not the property. */
function moveStyles(node: TreeNode): void {
  if (node.attributes?.style) {
    node.style = { cssText: node.attributes.style, ...node.style };
    delete node.attributes.style;
  }
  node.children?.forEach(moveStyles);
}

const texOf = ({ written, read }: Phrase, index: number): string =>
  read
    ? `{${String.fromCodePoint(FIRST_MARK + index)}}`
    : written.replace(MARKS, '\ufffd').replace(BARE_PERCENT, '\\%');

/** From a place in the TeX with marks to one in what was typed. */
function placeIn(pieces: Phrase[], position: number): number {
  let place = 0;
  for (const [index, piece] of pieces.entries()) {
    const { length } = texOf(piece, index);
    if (position < length) return place + (piece.read ? 0 : position);
    position -= length;
    place += piece.written.length;
  }
  return place;
}

/** An `alignat` makes two columns for each that it is told of, whether or not it uses them. */
function columnsIn(tex: string): number {
  const told = tex.replace(/\s/g, '').matchAll(/align(?:ed)?at\*?\}+\{*([^{}]*)/g);
  return [...told].reduce((sum, [, count]) => sum + 2 * Math.abs(Number(count) || 0), 0);
}

function parse(pieces: Phrase[], account: Account): Element {
  const tex = pieces
    .map(texOf)
    .join('')
    .replace(DELIMITED, (_, open: string, inside: string) => ' '.repeat(open.length) + inside);
  const bad = (position: number, reason: string): Error => fault('badTeX', placeIn(pieces, position) + 1, reason);
  if (tex.length > MOST_CHARACTERS) throw bad(MOST_CHARACTERS, 'The formula is too long');
  if (DEFINITION.test(tex)) throw bad(tex.search(DEFINITION), 'A formula cannot define commands');
  account.spend({ elements: tex.length + columnsIn(tex) });
  try {
    const options = { displayMode: true, throwOnError: true, trust: false, maxSize: [50, 500] as [number, number] };
    const tree = treeOf(tex, options);
    moveStyles(tree);
    return tree.toNode();
  } catch (error) {
    const { name, message, position = tex.length } = error as Error & { position?: number };
    const reason = message.replace(/ at (position|end of input)[^]*/, '').trim();
    throw bad(position, name === 'ParseError' ? reason : 'Something before that is out of place, or nested too deeply');
  }
}

/** Whether a negative number would read wrongly here: after a sign, or under a power. */
function needsBrackets(token: Element): boolean {
  let whole = token;
  while (whole.parentElement?.localName === 'mrow' && whole.parentElement.childElementCount === 1)
    whole = whole.parentElement;
  const before = whole.previousElementSibling;
  return before
    ? before.localName === 'mo' && /^[+−⋅×∗]$/.test(before.textContent)
    : whole.parentElement?.localName === 'msup';
}

/** Gives the formula, and a way to bring its values up to date. */
export function typeset(pieces: Phrase[], account: Account): [math: Element, refresh: () => void] {
  const math = parse(pieces, account);
  // These are references to equations, which a board does not have.
  for (const link of math.querySelectorAll('a')) link.remove();
  const gaps = [...math.querySelectorAll<MathMLElement>('mi, mn, mo, mtext')].flatMap(
    (token): [Node, string, boolean?][] => {
      const skeleton = token.textContent;
      if (token.firstElementChild || skeleton.search(MARKS) < 0) return [];
      if ([...skeleton].length > 1) return [[token, skeleton]];
      const number = document.createElementNS(MATHML, 'mn');
      for (const name of token.style) number.style.setProperty(name, token.style.getPropertyValue(name));
      token.replaceWith(number);
      return [[number, skeleton, needsBrackets(number)]];
    },
  );
  const valueOf = (mark: string): string =>
    pieces[mark.codePointAt(0)! - FIRST_MARK]?.read?.().replace(/^-/, '−') ?? '';
  return [
    math,
    () => {
      for (const [node, skeleton, isGuarded] of gaps) {
        const filled = skeleton.replace(MARKS, valueOf);
        const text = isGuarded && filled.startsWith('−') ? `(${filled})` : filled;
        if (node.textContent !== text) node.textContent = text;
      }
    },
  ];
}
