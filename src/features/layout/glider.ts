import { isA, type Point } from '../../core/scene/index.js';
import type { Reaction } from '../reactions/index.js';
import { inherit, successorsOf } from './keys.js';
import { EXIT_MARK, Leaver } from './leavers.js';
import type { Motions } from './motions.js';
import { isShown, Layout, plus, shiftBetween, type Outline, type Place } from './places.js';
import { Scrolls } from './scrolls.js';
import { resizingOf, sizeOf, type BoxSize } from './sizes.js';

/** Remembers where items are, and has them glide from there when they are found elsewhere. */
export class Glider {
  readonly #scrolls = new Scrolls();
  roots: Element[] = [];
  #places = new Map<HTMLElement, Place>();
  /** The box that holds all the roots. Places count from it, so that the page may move it unnoticed. */
  #outline?: Outline;
  /** The `display` of each item, which an exit needs after the page has taken it away. */
  readonly #displays = new WeakMap<Element, string>();
  #sticky: HTMLElement[] = [];
  /** The size of each root. */
  #sizes = new Map<HTMLElement, BoxSize>();
  readonly #leavers = new Map<Element, { leaver: Leaver; exit?: Reaction }>();

  /** @param write Makes changes of our own, which are no news. */
  constructor(
    private readonly findItems: (roots: Element[]) => Element[],
    private readonly motions: Motions,
    private readonly write: (change: () => void) => void,
  ) {}

  get items(): Element[] {
    return [...this.#places.keys()];
  }

  /** Takes the layout as it is, and moves nothing. */
  note(): void {
    this.#keep(this.#read(new Layout()));
  }

  /** Scrolling changes the offsets of an item that sticks, and that is no move. */
  scrolled(event: Event): void {
    this.#scrolls.update(event);
    const layout = new Layout();
    for (const item of this.#sticky) {
      const place = this.#places.get(item);
      if (place && item.parentElement === place.parent) this.#places.set(item, layout.placeOf(item, place.frame));
    }
  }

  /** @param added The nodes that the page has just put somewhere. */
  follow(added: Set<Node>): void {
    const before = this.#places;
    const outline = this.#outline;
    const hiding = this.#recall(added, before);
    const sizes = this.#sizes;
    this.motions.stopResizing();
    let layout = new Layout();
    let now = this.#read(layout);
    const successors = successorsOf(before, now);
    inherit(before, now, successors);
    this.motions.handOver(successors);
    // Boxes go back to their old sizes first. What that moves then follows them by itself, and glides only the rest of the way.
    if (this.#resize(before, now, sizes)) now = this.#read((layout = new Layout()));
    const moved = [...now.keys()].filter((item) => before.has(item));
    const gaps = moved.map((item) => layout.gapBetween(item, before.get(item)!));
    const scrollJumpOf = this.#scrolls.jumps(gaps);
    const shift = shiftBetween(outline, this.#outline);
    const jumpOf = (item: Element): Point => plus(scrollJumpOf(item), shift);
    const glides = new Map<Element, Point>();
    const heirs = new Set(successors.values());
    moved.forEach((item, index) => {
      const gap = now.has(now.get(item)!.frame as HTMLElement) ? gaps[index] : plus(gaps[index], jumpOf(item));
      // Offsets are whole pixels, so a gap of one may be rounding alone.
      const rest = this.motions.restOf(item);
      if ([...gap, ...(heirs.has(item) ? rest : [])].some((length) => Math.abs(length) > 1))
        glides.set(item, plus(gap, rest));
    });
    // An item inside one that comes or goes does so with it.
    const entering = [...now].filter(
      ([item, { frame }]) => !before.has(item) && (!now.has(frame as HTMLElement) || before.has(frame as HTMLElement)),
    );
    const gone = [...before].filter(
      ([item, { parent }]) => !now.has(item) && !this.#leavers.has(item) && this.#mayLeave(item, parent),
    );

    // All reading is done by now, so that the browser restyles the moving items only once.
    this.#keep(now);
    this.write(() => {
      const leavers = gone.map(
        ([item, place]) =>
          new Leaver(item, { ...place, at: plus(place.at, jumpOf(place.parent)) }, this.#displays.get(item)!),
      );
      const stillHidden = hiding.filter(({ item }) => !now.has(item) && item.isConnected && !successors.has(item));
      for (const { item } of hiding) if (!stillHidden.some((leaver) => leaver.item === item)) this.#dismiss(item, true);
      Leaver.show([...stillHidden, ...leavers]);
      this.motions.glide(glides);
      this.motions.present(
        'enter',
        entering.map(([item]) => item),
      );
      this.#exit(leavers);
    });
  }

  /** Ends all that moves, and leaves the page as it would be with no layout tag. */
  clear(): void {
    this.write(() => {
      for (const item of this.#leavers.keys()) this.#dismiss(item);
      this.motions.dispose();
    });
  }

  /**
   * Gives back the leavers that the page may want again, and counts each as still at its old place.
   * Whether a hidden one is still hidden shows only when it is let go. Returns those.
   */
  #recall(added: Set<Node>, places: Map<HTMLElement, Place>): Leaver[] {
    const hiding: Leaver[] = [];
    this.write(() => {
      for (const { leaver } of this.#leavers.values()) {
        if (leaver.wasRemoved && !added.has(leaver.item)) continue;
        places.set(leaver.item, leaver.place);
        leaver.release(true);
        if (leaver.wasRemoved) this.#dismiss(leaver.item, true);
        else hiding.push(leaver);
      }
    });
    return hiding;
  }

  /** Returns whether any size has changed. */
  #resize(before: Map<HTMLElement, Place>, now: Map<HTMLElement, Place>, roots: Map<HTMLElement, BoxSize>): boolean {
    if (!this.motions.resizes) return false;
    const resizings = [
      ...[...before].flatMap(([item, size]) => (now.has(item) ? resizingOf(item, size, true) : [])),
      ...[...roots].flatMap(([root, size]) => (this.#sizes.has(root) ? resizingOf(root, size, false) : [])),
    ];
    this.write(() => this.motions.resize(resizings));
    return resizings.length > 0;
  }

  /** An item that has only moved out of reach, or that the selector no longer picks, has not left. */
  #mayLeave(item: HTMLElement, parent: Element): boolean {
    if (
      !this.motions.hasExit ||
      !parent.isConnected ||
      (!parent.checkVisibility() && getComputedStyle(parent).display !== 'contents')
    )
      return false;
    return item.isConnected
      ? item.parentElement === parent && getComputedStyle(item).display === 'none'
      : !item.parentNode;
  }

  #exit(leavers: Leaver[]): void {
    const exit = this.motions.present(
      'exit',
      leavers.map(({ item }) => item),
    );
    for (const leaver of leavers) this.#leavers.set(leaver.item, { leaver, exit });
    exit?.whenEnded(() =>
      this.write(() => {
        for (const leaver of leavers) if (this.#leavers.get(leaver.item)?.leaver === leaver) this.#dismiss(leaver.item);
      }),
    );
  }

  #dismiss(item: Element, isWanted = false): void {
    const { leaver, exit } = this.#leavers.get(item)!;
    this.#leavers.delete(item);
    leaver.release(isWanted);
    for (const track of exit?.tracks ?? []) if (track.target === item) exit!.drop(track);
  }

  #keep(places: Map<HTMLElement, Place>): void {
    this.#places = places;
    this.#scrolls.note(new Set([...this.roots, ...Array.from(places.values(), ({ parent }) => parent)]));
  }

  #read(layout: Layout): Map<HTMLElement, Place> {
    const items = this.findItems(this.roots).filter(
      (item): item is HTMLElement => isA(item, HTMLElement) && !item.closest(`[${EXIT_MARK}]`) && isShown(item),
    );
    this.#outline = this.roots[0] && layout.outlineOf(this.roots);
    this.#sticky = [];
    const roots = this.motions.resizes ? (this.roots as HTMLElement[]) : [];
    this.#sizes = new Map(roots.map((root) => [root, sizeOf(root)]));
    const frames = new Set<Element | undefined>([...items, this.#outline?.box]);
    return new Map(
      items.map((item) => {
        let frame: Element = item.parentElement!;
        while (!frames.has(frame) && frame.parentElement) frame = frame.parentElement;
        const { display, position } = getComputedStyle(item);
        this.#displays.set(item, display);
        if (position === 'sticky') this.#sticky.push(item);
        return [item, { ...layout.placeOf(item, frame), ...(this.motions.resizes && sizeOf(item)) }];
      }),
    );
  }
}
