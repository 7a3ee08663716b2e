/** Cuts a text node into words, characters and lines, and puts it back. */
import { adopt, borrowText, expectCopies, isStillBorrowed, repairs, returnText } from '../../core/scene/index.js';
import { sideOf } from './directions.js';
import type { Fragment, Plan } from './plan.js';
import { graphemesOf, isSpace } from './words.js';

/**
 * A run against its paragraph's direction is embedded. Any other ends in an invisible mark, which keeps it from joining
 * the embedded ones around it. No mark may follow a space: the space would then keep its width at the end of a line.
 */
export const PIECES_STYLE = `
  :where(motion-word, motion-char, motion-line, motion-mask) { display: inline-block; text-indent: 0; text-wrap: nowrap }
  :where(motion-mask) { clip-path: inset(-0.05em -0.25em -0.12em) }
  motion-text [data-hyphen]::after { content: "-" }
  motion-text [data-joins*=before]::before, motion-text [data-joins*=after]::after { content: "\\200d" }
  motion-run { direction: ltr; &::after { content: "\\200e" } }
  motion-run:not([data-dir=ltr]) { direction: rtl; &::after { content: "\\200f" } }
  motion-run[data-dir=number] :is(motion-word, motion-space) { direction: ltr }
  motion-run[data-dir][data-against] { unicode-bidi: embed; &::after { content: none } }`;

const UNSEEN =
  'position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; user-select: none';

/** Scripts whose letters join, and would change shape or come apart in boxes of their own. */
const JOINED =
  /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Adlam}\p{sc=Devanagari}\p{sc=Bengali}\p{sc=Gurmukhi}]/u;

/** The pieces of a text, by its node and by their wrapper. */
export const piecesAt = new WeakMap<Node, Pieces>();

// All of the text is in the pieces, so a copy needs only to lose them.
repairs.add({
  pieces: {
    selector: 'motion-text',
    isOriginal: (wrapper) => piecesAt.has(wrapper),
    undo: (copy) => copy.replaceWith(copy.textContent),
  },
});

function box(name: string, ...content: (Node | string)[]): HTMLElement {
  const element = document.createElement(`motion-${name}`);
  element.append(...content);
  return element;
}

export function wrap(nodes: ChildNode[], name: string): HTMLElement {
  const wrapper = box(name);
  nodes[0].before(wrapper);
  wrapper.append(...nodes);
  return wrapper;
}

/** One text node in pieces. The node itself stays in its place, emptied, so that a framework can still change or remove it. */
export class Pieces {
  readonly wrapper = box('text');
  readonly words = new Map<HTMLElement, Fragment>();
  readonly text: string;
  #isShown = false;

  constructor(
    readonly node: Text,
    readonly plan: Plan,
  ) {
    const { wrapper } = this;
    this.text = node.data;
    let run = wrapper;
    for (const [index, fragment] of plan.fragments.entries()) {
      const { text, direction } = fragment;
      if (isSpace(text)) {
        if ([direction, plan.fragments[index + 1]?.direction].some((side) => side !== run.dataset.dir)) run = wrapper;
        run.append(text);
        continue;
      }
      if (direction !== run.dataset.dir) {
        run = wrapper.appendChild(box('run'));
        run.dataset.dir = direction;
        run.toggleAttribute('data-against', sideOf(direction!) !== plan.base);
      }

      const word = run.appendChild(box('word', text));
      word.toggleAttribute('data-hyphen', !!fragment.isHyphenated);
      if (fragment.joins) word.dataset.joins = fragment.joins.join(' ');
      this.words.set(word, fragment);
    }

    // A screen reader gets the text whole, and not the pieces.
    const shadow = wrapper.attachShadow({ mode: 'open' });
    const slot = Object.assign(document.createElement('slot'), { ariaHidden: 'true' });
    shadow.append(Object.assign(document.createElement('span'), { textContent: plan.spoken, style: UNSEEN }), slot);

    adopt(node.getRootNode() as Document, PIECES_STYLE);
    expectCopies(node);
    piecesAt.set(wrapper, this).set(node, this);
  }

  /** False once the page has changed or moved the node. */
  get isCurrent(): boolean {
    const { data, nextSibling } = this.node;
    return this.#isShown ? isStillBorrowed(this.node) && nextSibling === this.wrapper : data === this.text;
  }

  /** Puts the pieces on the page in place of the text, or takes them off. What the page has written since stays. */
  show(shows: boolean): void {
    if (shows === this.#isShown || (shows && !this.isCurrent)) return;
    // Chromium capitalises the rest of a word unless its start is laid out first.
    if (!shows && this.plan.fragments[0].continues) this.node.parentElement?.checkVisibility();
    this.#isShown = shows;
    if (shows) borrowText(this.node, '');
    else returnText(this.node, this.text);
    if (shows) this.node.after(this.wrapper);
    // In a fragment they count as put aside, and not as removed by the page.
    else new DocumentFragment().append(this.wrapper);
  }

  cutChars(): void {
    for (const [word, { text, isHyphenated }] of this.words) {
      if (word.firstElementChild) continue;
      // A soft hyphen is no piece of its own.
      const graphemes = graphemesOf(text).join('\0').replaceAll('\0\u00ad', '\u00ad').split('\0');
      word.replaceChildren(...(JOINED.test(text) ? [text] : graphemes).map((char) => box('char', char)));
      if (word.dataset.joins) charsOf(word)[0].dataset.joins = word.dataset.joins;
      delete word.dataset.joins;
      word.removeAttribute('data-hyphen');
      word.lastElementChild!.toggleAttribute('data-hyphen', !!isHyphenated);
    }
  }

  /** Takes the lines apart again, so that the words can flow afresh. */
  unline(): void {
    for (const forced of this.wrapper.querySelectorAll('br')) forced.remove();
    for (const line of this.wrapper.querySelectorAll('motion-line'))
      (line.parentElement!.localName === 'motion-mask' ? line.parentElement! : line).replaceWith(...line.childNodes);
  }

  restore(): void {
    this.show(false);
    if (piecesAt.get(this.node) === this) piecesAt.delete(this.node);
  }
}

export function addStyle(piece: HTMLElement, css: string): void {
  if (css) piece.style.cssText += `;${css}`;
}

export const charsOf = (word: Element): HTMLElement[] => [...word.querySelectorAll<HTMLElement>('motion-char')];

export function mask(piece: HTMLElement): void {
  if (piece.parentElement!.localName !== 'motion-mask') wrap([piece], 'mask');
}
