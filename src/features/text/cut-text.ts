import { isA, repairCopies, unwatched, type Survey } from '../../core/scene/index.js';
import { keepWordsWhole } from './lines.js';
import { fillerOf, fillOf, looksOf, type Styles } from './looks.js';
import { addStyle, Pieces, piecesAt } from './pieces.js';
import { planCuts, type Plan } from './plan.js';
import { isSpace, textsIn } from './words.js';

/** The text of one target in pieces, for as long as any timeline uses them. */
export class CutText {
  static readonly #all = new WeakMap<Element, CutText>();

  pieces: Pieces[] = [];
  /** The loaded timelines that use it, and whether each needs the pieces on the page just now. */
  readonly #users = new Map<object, boolean>();
  /** The compile that last cut it. */
  #survey?: Survey;
  #isShown = false;
  /** The elements whose backgrounds the pieces stand in for, and what switches those off. */
  #fillers: Element[] = [];
  #blanks: Animation[] = [];

  static of(target: Element): CutText {
    if (!CutText.#all.has(target)) CutText.#all.set(target, new CutText(target));
    return CutText.#all.get(target)!;
  }

  private constructor(readonly target: Element) {}

  /**
   * Cuts the texts of some targets as the page now sets them, and keeps the pieces that would come out the same.
   * Each step goes through all the targets, reading before it writes, so that the page is laid out only a few times.
   * @param arrange Groups the pieces, once they are on the page.
   */
  static cut(all: CutText[], survey: Survey, intoChars: boolean, arrange: () => void): void {
    // What another timeline is moving cannot be measured, and is taken as it is.
    const due = all.filter((text) => (text.#survey !== survey && !text.#users.size) || !text.#isCurrent());
    for (const text of due) text.#showWhole(survey);
    const plans = due.map(({ target }) => planCuts(textsIn(target).filter((node) => isA(node, Text))));
    due.forEach((text, index) => text.#follow(plans[index]));

    const free = all.filter((text) => !text.#users.size || due.includes(text));
    const style = (styles: Styles): void => styles.forEach(([piece, css]) => addStyle(piece, css));
    for (const pieces of intoChars ? all.flatMap((text) => text.pieces) : []) pieces.cutChars();
    for (const text of free) {
      text.#show(false);
      for (const { wrapper } of text.pieces)
        for (const piece of wrapper.querySelectorAll('motion-word[style], motion-char[style]'))
          piece.removeAttribute('style');
    }
    style(free.flatMap((text) => looksOf(text.pieces)));
    for (const pieces of all.flatMap((text) => text.pieces)) pieces.show(true);
    for (const text of free) keepWordsWhole(text.pieces);
    arrange();
    style(free.flatMap((text) => text.#fills()));
    for (const text of all) text.#show(true);
  }

  /** Says whether a loaded timeline needs the pieces just now, or with nothing, that it has gone. */
  use(user: object, needsPieces?: boolean): void {
    if (needsPieces === undefined) this.#users.delete(user);
    else this.#users.set(user, needsPieces);
    const shows = [...this.#users.values()].includes(true);
    if (!this.#users.size) this.restoreSoon();
    else if (shows !== this.#isShown) unwatched(() => this.#show(shows));
  }

  /** The text goes back once nothing uses its pieces. A recompile has taken them up again by then. */
  restoreSoon(): void {
    queueMicrotask(() => {
      if (this.#users.size) return;
      unwatched(() => {
        this.#show(false);
        for (const pieces of this.pieces.splice(0)) pieces.restore();
      });
      this.#survey = undefined;
    });
  }

  /** False once the page has changed the text. */
  #isCurrent(): boolean {
    return textsIn(this.target).every((node) => piecesAt.get(node)?.isCurrent ?? isSpace(node.textContent!));
  }

  #showWhole(survey: Survey): void {
    this.#survey = survey;
    repairCopies(this.target);
    // Some may have been cut for a target inside or around this one.
    for (const pieces of [...this.pieces, ...textsIn(this.target).flatMap((node) => piecesAt.get(node) ?? [])]) {
      if (pieces.isCurrent) pieces.show(false);
      else pieces.restore();
    }
  }

  #follow(plans: Map<Text, Plan>): void {
    this.pieces = [...plans].map(([node, plan]) => {
      const earlier = piecesAt.get(node);
      const isOwn = !!earlier && this.pieces.includes(earlier);
      if (!earlier || (isOwn && JSON.stringify(earlier.plan) !== JSON.stringify(plan))) return new Pieces(node, plan);
      if (isOwn && !this.#users.size) earlier.unline();
      return earlier;
    });
  }

  #fills(): Styles {
    const fillers = this.pieces.map(({ node }) => fillerOf(node));
    this.#fillers = [...new Set(fillers)].flatMap((filler) => (filler && this.target.contains(filler) ? filler : []));
    return this.pieces.flatMap((pieces, index) => (fillers[index] ? fillOf(pieces, fillers[index]) : []));
  }

  #show(shows: boolean): void {
    this.#isShown = shows;
    for (const pieces of this.pieces) pieces.show(shows);
    for (const blank of this.#blanks) blank.cancel();
    const blank = { backgroundImage: 'none', backgroundColor: 'transparent' };
    this.#blanks = shows ? this.#fillers.map((filler) => filler.animate([blank, blank], { fill: 'both' })) : [];
  }
}
