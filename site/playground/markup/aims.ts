/** Keeps each selector on its elements, through an edit that adds, renames, moves or removes some. */
import { PSEUDO_ELEMENT, withoutPseudoElements } from '../../../src/core/scene/index.js';
import { split } from '../../../src/core/values/index.js';
import { attributeChanges, type Change } from './changes.js';
import { removals } from './effects.js';
import { isInside, isOurs, outlineOf, type Markup, type Tag } from './markup.js';
import { namesOf, picksJust, selectorFor, type Picker } from './selectors.js';
import { Tree } from './tree.js';

/** What an edit has made of the markup. */
export interface Revision {
  before: Markup;
  after: Markup;
  /** Where a position of the old text is now, unless it is gone. */
  moved(position: number): number | undefined;
}

/** The attributes that hold a selector. */
function aimsOf({ name }: Tag): string[] {
  if (name === 'mc-connector') return ['from', 'to'];
  return /^mc-(effect|group|sequence|step|cue|wait|trigger)$/.test(name) ? ['selector', 'source'] : [];
}

const namesIn = (markup: Markup): string =>
  markup.tags.map((tag) => `#${markup.get(tag, 'id')}.${markup.get(tag, 'class')}`).join();

const holdsScenery = ({ children, texts }: Tag): boolean =>
  texts.length > 0 || children.some((child) => !isOurs(child) || holdsScenery(child));

/** A `source` and a connector's end look in the clip, and then anywhere in the page. */
function pickerOf(tree: Tree, tag: Element, attribute: string): Picker {
  const roots = tree.rootsOf(tag);
  return (selector) => {
    const crosses = attribute !== 'selector';
    const own = tree.picked(roots, selector, crosses && roots.includes(tree.page));
    return own.length || !crosses ? own : tree.picked([tree.page], selector, true);
  };
}

class Aims {
  readonly #before: Tree;
  readonly #after: Tree;
  readonly #successors = new Map<Tag, Tag>();

  /** @param isRenaming No tag has come, gone or moved. So an element that has joined a selector was given its class for that. */
  constructor(
    { before, after, moved }: Revision,
    private readonly isRenaming: boolean,
  ) {
    this.#before = new Tree(before);
    this.#after = new Tree(after);
    const places = new Map(after.tags.map((tag) => [tag.from + 1, tag]));
    for (const tag of before.tags) {
      const successor = places.get(moved(tag.from + 1) ?? -1);
      if (successor) this.#successors.set(tag, successor);
    }
  }

  changes(): Change[] {
    const { markup } = this.#after;
    const idle: Tag[] = [];
    const changes: Change[] = [];
    for (const [old, tag] of this.#successors)
      for (const attribute of aimsOf(tag)) {
        const selector = this.#needed(old, tag, attribute);
        if (selector) changes.push(...attributeChanges(markup, tag, attribute, selector));
        else if (selector === '' && !holdsScenery(tag)) idle.push(tag);
      }
    const gone = removals(markup, idle);
    const isLeft = (change: Change): boolean => !gone.some((removal) => isInside(change, removal));
    return [...gone, ...changes.filter(isLeft), ...this.#after.classChanges];
  }

  /** What an attribute must say now, unless that is what it says. It is empty if all its elements are gone. */
  #needed(old: Tag, tag: Tag, attribute: string): string | undefined {
    const written = this.#before.markup.get(old, attribute);
    const was = this.#before.elementOf(old);
    const is = this.#after.elementOf(tag);
    if (!written || !was || !is || written !== this.#after.markup.get(tag, attribute)) return;
    const pickBefore = pickerOf(this.#before, was, attribute);
    const pick = pickerOf(this.#after, is, attribute);
    const parts = split(written, ',');
    const needed = parts.flatMap((part) => {
      const css = withoutPseudoElements(part);
      // What has no tag of its own, such as an implied `<tbody>`, cannot be followed.
      const targets = pickBefore(css).filter((target) => this.#before.tagOf(target));
      const kept = targets.flatMap((target) => this.#successorOf(target) ?? []);
      if (this.#isOnAim(targets.length, kept, pick(css))) return part;
      if (!kept.length) return [];
      const selector =
        this.#respelled(css).find(picksJust(pick, kept)) ??
        selectorFor(this.#after, kept, this.#after.rootsOf(is), pick);
      const [pseudo = ''] = part.match(PSEUDO_ELEMENT) ?? [];
      return split(selector, ',').map((one) => one + pseudo);
    });
    return needed.join() === parts.join() ? undefined : needed.join(', ');
  }

  /** A selector with a name that some element has lost, written with that element's new one. */
  #respelled(selector: string): string[] {
    return [...this.#successors].flatMap(([old, tag]) => {
      const [before, after] = [this.#before.elementOf(old), this.#after.elementOf(tag)].map((one) =>
        one ? namesOf(one) : [],
      );
      const lost = before.find((name) => !after.includes(name));
      const gained = after.find((name) => !before.includes(name));
      return lost && gained ? selector.replace(/[.#][\w-]+/g, (name) => (name === lost ? gained : name)) : [];
    });
  }

  /** A selector of several describes a kind, which elements may join and leave. One of a single element means that one. */
  #isOnAim(count: number, kept: Element[], picked: Element[]): boolean {
    const mayGrow = count > 1 || this.isRenaming;
    return !count || (kept.some((one) => picked.includes(one)) && (mayGrow || picked.length === 1));
  }

  #successorOf(element: Element): Element | undefined {
    const tag = this.#successors.get(this.#before.tagOf(element)!);
    return tag && this.#after.elementOf(tag);
  }
}

/** What must follow an edit, in the new text. A tag whose elements have all gone goes too. */
export function aimChanges(revision: Revision): Change[] {
  const { before, after, moved } = revision;
  const isInPlace = (tag: Tag): boolean => moved(tag.from + 1) === after.tags[tag.index].from + 1;
  const keepsTags = outlineOf(before) === outlineOf(after) && before.tags.every(isInPlace);
  return keepsTags && namesIn(before) === namesIn(after) ? [] : new Aims(revision, keepsTags).changes();
}
