/** The CSS that makes boxes look like the text that they were cut from. */
import { memoize, split, tokens } from '../../core/values/index.js';
import { RIGHT_TO_LEFT } from './directions.js';
import { charsOf, type Pieces } from './pieces.js';
import { INLINE } from './plan.js';
import { isSpace, wordStartsIn } from './words.js';

export type Styles = [piece: HTMLElement, css: string][];

/** An underline reaches all the text under its element, but not into a box. */
export function decorationOf(node: Node): string {
  const styles: CSSStyleDeclaration[] = [];
  for (let box = node.parentElement; box; box = box.parentElement) {
    const style = getComputedStyle(box);
    if (style.textDecorationLine !== 'none') styles.push(style);
    if (/^inline-/.test(style.display) || style.float !== 'none' || /absolute|fixed/.test(style.position)) break;
  }
  if (!styles.length) return '';
  const [{ textDecorationStyle, textDecorationColor, textDecorationThickness, textUnderlineOffset }] = styles;
  const lines = new Set(styles.flatMap(({ textDecorationLine }) => textDecorationLine.split(' ')));
  const colour =
    textDecorationColor === getComputedStyle(node.parentElement!).color ? 'currentcolor' : textDecorationColor;
  return `text-decoration-line: ${[...lines].join(' ')}; text-decoration-style: ${textDecorationStyle}; text-decoration-color: ${colour};
    text-decoration-thickness: ${textDecorationThickness}; text-underline-offset: ${textUnderlineOffset}`;
}

const leavesOf = (word: HTMLElement): HTMLElement[] => (word.firstElementChild ? charsOf(word) : [word]);

let pen: OffscreenCanvasRenderingContext2D | undefined;

/** Layout rounds the width of each box up to this part of a pixel, and over a line that adds up. */
const UNIT = 1 / 64;

/** Text in boxes loses its kerning, which margins put back, and each box would be capitalised as a word. */
function lettering(all: Pieces[]): Styles {
  const styles: Styles = [];
  let last: { leaf: HTMLElement; letter: string; font: string } | undefined;
  /** What the boxes so far are too wide by. */
  let excess = 0;
  for (const { node, plan, words } of all) {
    const { fontStyle, fontWeight, fontSize, fontFamily, fontKerning, textTransform } = getComputedStyle(
      node.parentElement!,
    );
    const font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    pen ??= new OffscreenCanvas(1, 1).getContext('2d')!;
    Object.assign(pen, { font, fontKerning: fontKerning === 'none' ? 'none' : 'normal' });
    const widthOf = memoize((text) => pen!.measureText(text).width);
    const kerningOf = (a: string, b: string): number => widthOf(a + b) - widthOf(a) - widthOf(b);
    const spaced = new Set(plan.fragments.filter((_, index) => isSpace(plan.fragments[index - 1]?.text ?? '')));
    for (const [word, fragment] of words) {
      const starts =
        textTransform === 'capitalize' ? wordStartsIn(fragment.text).slice(fragment.continues ? 1 : 0) : [];
      let offset = 0;
      for (const leaf of leavesOf(word)) {
        const written = leaf.textContent;
        const isCapital = starts.some((start) => start >= offset && start < offset + written.length);
        if (textTransform === 'capitalize' && !isCapital) styles.push([leaf, 'text-transform: none']);
        const capitalized = isCapital ? written[0].toUpperCase() + written.slice(1) : written;
        const shown = textTransform === 'uppercase' ? written.toUpperCase() : capitalized;
        // Letters that join or run the other way have no pair of the usual kind.
        if (last?.font === font && !RIGHT_TO_LEFT.test(last.letter + shown[0])) {
          const isApart = !offset && !fragment.continues && spaced.has(fragment);
          excess -= isApart ? kerningOf(last.letter, ' ') + kerningOf(' ', shown[0]) : kerningOf(last.letter, shown[0]);
          const margin = Math.abs(excess) > 2 * UNIT ? -Math.round(excess / UNIT) * UNIT : 0;
          excess += margin;
          if (margin)
            styles.push([
              last.leaf,
              `--mc-kerning: ${(margin * 1.0001) / parseFloat(fontSize)}em; margin-inline-end: var(--mc-kerning)`,
            ]);
        }
        excess += Math.ceil(widthOf(shown) / UNIT) * UNIT - widthOf(shown);
        last = fragment.firstLetter ? undefined : { leaf, letter: shown.at(-1)!, font };
        offset += written.length;
      }
    }
  }
  return styles;
}

/** The CSS of one target's pieces, but for their lines and fills. */
export function looksOf(all: Pieces[]): Styles {
  const styles: Styles = [];
  for (const { node, words } of all) {
    const decoration = decorationOf(node);
    const { unicodeBidi } = getComputedStyle(node.parentElement!);
    for (const [word, { firstLetter }] of words) {
      for (const piece of [word, ...charsOf(word)]) {
        if (decoration) styles.push([piece, decoration]);
        if (unicodeBidi.includes('override')) styles.push([piece, 'unicode-bidi: bidi-override']);
        if (firstLetter && (piece === word || firstLetter === INLINE)) styles.push([piece, firstLetter]);
      }
    }
  }
  return [...styles, ...lettering(all)];
}

/** The element whose background shows through a text's letters. */
export function fillerOf(node: Node): Element | undefined {
  for (let box = node.parentElement; box; box = box.parentElement)
    if (getComputedStyle(box).backgroundClip.includes('text')) return box;
}

/** Letters reach beyond a tight box, and a background does not. */
const BLEED = 'padding: 0.25em 0.1em; margin: -0.25em -0.1em; margin-inline-end: calc(var(--mc-kerning, 0em) - 0.1em)';

/** A background does not show through letters that move, so each piece gets its own part of it. It reads the page. */
function fillsOf(filler: Element, leaves: HTMLElement[]): string[] {
  const style = getComputedStyle(filler);
  const scale = filler.getBoundingClientRect().width / (filler as HTMLElement).offsetWidth || 1;
  // An inline element's background runs on from line to line.
  const lines = [...filler.getClientRects()];
  const area = [lines.reduce((sum, { width }) => sum + width, 0) / scale, (lines[0]?.height ?? 0) / scale];
  const of = (text: string, whole: string): string =>
    text.replace(/([\d.-]+)%/g, (_, part: string) => `${+part / 100} * ${whole}`);
  const sizes = split(style.backgroundSize, ',').map((size) =>
    area.map(
      (whole, axis) => `calc(${of(/\d/.test(tokens(size)[axis] ?? '') ? tokens(size)[axis] : '100%', `${whole}px`)})`,
    ),
  );
  const common = `${BLEED}; background-image: ${style.backgroundImage}; background-color: ${style.backgroundColor}; background-clip: text;
    background-repeat: ${style.backgroundRepeat}; background-size: ${sizes.map((size) => size.join(' '))}`;
  return leaves.map((leaf) => {
    const box = leaf.getBoundingClientRect();
    const middle = box.y + box.height / 2;
    const line = lines.reduce(
      (best, { y, height }, index) =>
        Math.abs(y + height / 2 - middle) < Math.abs(lines[best].y + lines[best].height / 2 - middle) ? index : best,
      0,
    );
    const earlier = lines.slice(0, line).reduce((sum, { width }) => sum + width, 0);
    const corner = [(box.x - lines[line]?.x + earlier) / scale, (box.y - lines[line]?.y) / scale];
    const positions = split(style.backgroundPosition, ',').map((position, layer) =>
      tokens(position)
        .map(
          (text, axis) =>
            `calc(${of(text, `(${area[axis]}px - ${(sizes[layer] ?? sizes[0])[axis]})`)} - ${corner[axis] || 0}px + ${axis ? 0.25 : 0.1}em)`,
        )
        .join(' '),
    );
    return `${common}; background-position: ${positions}`;
  });
}

/** The pieces must be on the page, in their places. */
export function fillOf(pieces: Pieces, filler: Element): Styles {
  const leaves = [...pieces.words.keys()].flatMap(leavesOf);
  return fillsOf(filler, leaves).map((css, index) => [leaves[index], css]);
}
