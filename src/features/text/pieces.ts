/** Cuts a text node into words, characters and lines, and puts it back. */
import { adopt } from '../../core/scene/adopt.js';

/**
 * A word's box is neutral to the bidirectional algorithm, so invisible marks around it give it its direction.
 * A word joiner keeps a word whole where markup cuts it in two.
 */
const STYLE = `
  :where(motion-word, motion-char, motion-line, motion-mask) { display: inline-block; text-indent: 0; text-decoration: inherit; white-space: nowrap }
  :where(motion-text, motion-run) { text-decoration: inherit }
  :where(motion-mask) { clip-path: inset(-0.05em -0.25em -0.12em) }
  motion-text[data-joined]::before { content: "\\2060" }
  motion-run[data-dir=rtl]::before, motion-run[data-dir=rtl]::after { content: "\\200f" }
  motion-run[data-dir=ltr]::before, motion-run[data-dir=ltr]::after { content: "\\200e" }`;

const SHADOW_STYLE = `
  span { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; user-select: none }
  slot { text-decoration: inherit }`;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Scripts whose letters join, and would change shape or come apart in boxes of their own. */
const JOINED =
  /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Adlam}\p{sc=Devanagari}\p{sc=Bengali}\p{sc=Gurmukhi}]/u;

const segmenters = { word: new Intl.Segmenter(undefined, { granularity: 'word' }), grapheme: new Intl.Segmenter() };

export const graphemesOf = (text: string): string[] =>
  Array.from(segmenters.grapheme.segment(text), ({ segment }) => segment);

export const isSpace = (text: string): boolean => /^[ \t\n\r\f]*$/.test(text);

/** Words with their punctuation, and the spaces between them. */
export function wordsOf(text: string): string[] {
  const pieces: string[] = [];
  let [hasWord, mayBreak] = [false, false];
  for (const { segment } of segmenters.word.segment(text)) {
    // Firefox's own `isWordLike` is false for much of Japanese.
    const isWordLike = /[\p{L}\p{N}]/u.test(segment);
    const opens = /^[\p{Ps}\p{Pi}]/u.test(segment) && /[^ -~]/.test(segment);
    const isNew =
      !pieces.length || isSpace(segment) !== isSpace(pieces.at(-1)!) || (hasWord && mayBreak && (isWordLike || opens));
    if (isNew) pieces.push(segment);
    else pieces[pieces.length - 1] += segment;
    hasWord = (hasWord && !isNew) || isWordLike;
    // Scripts with no spaces break between words, and after their own punctuation.
    mayBreak = isWordLike || /[-\u2013\u2014\u3001\u3002\u300d\u300f\uff01-\uff1f]$/.test(segment);
  }
  return pieces;
}

function box(name: string, ...content: (Node | string)[]): HTMLElement {
  const element = document.createElement(`motion-${name}`);
  element.append(...content);
  return element;
}

function wrap(nodes: ChildNode[], name: string): HTMLElement {
  const wrapper = box(name);
  nodes[0].before(wrapper);
  wrapper.append(...nodes);
  return wrapper;
}

/** One text node in pieces. The node itself stays in its place, emptied, so that a framework can still change or remove it. */
export class Pieces {
  readonly wrapper = box('text');
  readonly words: HTMLElement[] = [];
  readonly #text: string;

  constructor(
    readonly node: Text,
    isRightToLeft: boolean,
    continuesWord: boolean,
  ) {
    const { wrapper } = this;
    this.#text = node.data;
    let direction = isRightToLeft ? 'rtl' : 'ltr';
    for (const text of wordsOf(node.data)) {
      const word = isSpace(text) ? undefined : box('word', text);
      wrapper.append(word ?? text);
      if (!word) continue;
      this.words.push(word);
      if (!isRightToLeft && !RIGHT_TO_LEFT.test(node.data)) continue;
      const hasLetters = /\p{L}/u.test(text);
      if (hasLetters) direction = RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr';
      // A number reads from the left, but stands in line with the words before it.
      if (hasLetters || /\d/.test(text)) wrap([word], 'run').dataset.dir = direction;
      word.dir = hasLetters ? direction : 'ltr';
    }
    wrapper.toggleAttribute('data-joined', continuesWord && !isSpace(node.data[0]));
    // A screen reader gets the text whole, and not the pieces.
    const shadow = wrapper.attachShadow({ mode: 'open' });
    const pieces = Object.assign(document.createElement('slot'), { ariaHidden: 'true' });
    shadow.append(Object.assign(document.createElement('span'), { textContent: node.data }), pieces);
    adopt(shadow, SHADOW_STYLE);
    adopt(node.getRootNode() as Document, STYLE);
    node.after(wrapper);
    node.data = '';
  }

  /** False once the page has changed or moved the node. */
  get isCurrent(): boolean {
    return !this.node.data && this.node.nextSibling === this.wrapper;
  }

  chars(): HTMLElement[] {
    return this.words.flatMap((word) => {
      const text = word.textContent;
      const isWhole = JOINED.test(text) || (RIGHT_TO_LEFT.test(text) && /[\da-z]/i.test(text));
      if (!word.firstElementChild)
        word.replaceChildren(...(isWhole ? [text] : graphemesOf(text)).map((char) => box('char', char)));
      return [...word.querySelectorAll<HTMLElement>('motion-char')];
    });
  }

  /** Takes the lines apart again, so that the words can flow afresh. */
  unline(): void {
    for (const line of this.wrapper.querySelectorAll('motion-line'))
      (line.parentElement!.localName === 'motion-mask' ? line.parentElement! : line).replaceWith(...line.childNodes);
  }

  /** Wraps the words of each line. `lineOf` gives a word's line. */
  lines(lineOf: Map<Element, number>): [line: HTMLElement, index: number][] {
    const outermost = (word: Element): Element =>
      word.parentElement === this.wrapper || word.parentElement!.localName === 'motion-line'
        ? word
        : outermost(word.parentElement!);
    return [...new Set(this.words.map((word) => lineOf.get(word)!))].map((index) => {
      const words = this.words.filter((word) => lineOf.get(word) === index);
      const known = words[0].closest<HTMLElement>('motion-line');
      const siblings = [...this.wrapper.childNodes];
      const [first, last] = [words[0], words.at(-1)!].map((word) => siblings.indexOf(outermost(word)));
      return [known ?? wrap(siblings.slice(first, last + 1), 'line'), index];
    });
  }

  restore(): void {
    this.wrapper.remove();
    this.node.data ||= this.#text;
  }
}

export function mask(piece: HTMLElement): void {
  if (piece.parentElement!.localName !== 'motion-mask') wrap([piece], 'mask');
}

/** The text nodes under an element that a reader can see, and the wrappers of those that are in pieces. */
export function textsIn(element: Element): (Text | HTMLElement)[] {
  return [...element.childNodes].flatMap((node) => {
    if (node instanceof Text) return node.data ? node : [];
    if (node.nodeName === 'MOTION-TEXT') return node as HTMLElement;
    return node instanceof HTMLElement && !/^(script|style|textarea|select|template|mc-clip)$/.test(node.localName)
      ? textsIn(node)
      : [];
  });
}
