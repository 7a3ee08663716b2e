/** Items that the page has removed or hidden stay in sight for their exit, out of the flow and out of reach. */
import { force } from '../../core/properties/index.js';
import { expectCopies, repairs } from '../../core/scene/index.js';
import { Layout, type Place } from './places.js';

export const EXIT_MARK = 'data-mc-exit';

const leaving = new WeakSet<Element>();

repairs.add({
  exit: {
    selector: `[${EXIT_MARK}]`,
    isOriginal: (element) => leaving.has(element),
    undo(copy) {
      if (copy.getAttribute(EXIT_MARK) === 'removed') copy.remove();
      for (const name of [EXIT_MARK, 'inert']) copy.removeAttribute(name);
    },
  },
});

/** How many leavers need each parent to be their containing block. */
const anchored = new WeakMap<Element, number>();

function anchor(parent: Element, change: 1 | -1): void {
  const count = (anchored.get(parent) ?? 0) + change;
  anchored.set(parent, count);
  force(parent, 'position', count ? 'relative' : undefined);
}

/** What keeps each kind of element from doing its work. With no form of its own, a field is neither sent nor checked. */
const DEADENING: [selector: string, name: string, value: string | null][] = [
  ['input, select, textarea, button, fieldset, output, [name]', 'form', 'mc-no-form'],
  ['iframe', 'srcdoc', ''],
  ['embed', 'src', null],
  ['object', 'data', null],
  ['video, audio', 'autoplay', null],
];

/** Makes a removed item only a picture, before it goes back on the page. Returns the way back. */
function deaden(item: Element): () => void {
  const set = (element: Element, name: string, value: string | null): void =>
    value === null ? element.removeAttribute(name) : element.setAttribute(name, value);
  const originals = DEADENING.flatMap(([selector, name, value]) =>
    [item, ...item.querySelectorAll(selector)]
      .filter((element) => element.matches(selector))
      .map((element): Parameters<typeof set> => {
        const original = element.getAttribute(name);
        set(element, name, value);
        return [element, name, original];
      }),
  );
  return () => originals.forEach((original) => set(...original));
}

export class Leaver {
  readonly wasRemoved: boolean;
  readonly #forced: [Element, string][] = [];
  #undo?: () => void;

  constructor(
    readonly item: HTMLElement,
    readonly place: Place,
    private readonly display: string,
  ) {
    this.wasRemoved = !item.isConnected;
  }

  /** Shows them all where they were, with one layout for all. */
  static show(leavers: Leaver[]): void {
    const parents = new Set(leavers.map(({ place }) => place.parent));
    const loose = new Set(
      [...parents].filter((parent) => anchored.get(parent) || getComputedStyle(parent).position === 'static'),
    );
    const cells = new Map([...parents].map((parent) => [parent, cellWidthsIn(parent)]));
    for (const leaver of leavers) leaver.#takeOut(loose.has(leaver.place.parent), cells.get(leaver.place.parent)!);
    const layout = new Layout();
    const gaps = leavers.map(({ item, place }) => layout.gapBetween(item, place));
    leavers.forEach((leaver, index) =>
      leaver.#force(leaver.item, { left: `${gaps[index][0]}px`, top: `${gaps[index][1]}px` }),
    );
  }

  /** Gives it back to the page. One that was removed goes for good, unless the page has put it back. */
  release(isWanted = false): void {
    if (this.wasRemoved && !isWanted) this.item.remove();
    for (const [element, name] of this.#forced.splice(0)) force(element, name);
    this.#undo?.();
    this.#undo = undefined;
  }

  #force(element: Element, styles: Record<string, string>): void {
    for (const [name, text] of Object.entries(styles)) {
      force(element, name, text);
      this.#forced.push([element, name]);
    }
  }

  #takeOut(anchors: boolean, cellWidths: number[]): void {
    const { item, place, display } = this;
    const wasInert = item.inert;
    const revive = this.wasRemoved ? deaden(item) : undefined;
    leaving.add(item);
    item.inert = true;
    item.setAttribute(EXIT_MARK, this.wasRemoved ? 'removed' : 'hidden');
    // At the end it is in no framework's way, and changes no other item's number.
    if (this.wasRemoved) place.parent.append(item);
    expectCopies(item);
    if (anchors) anchor(place.parent, 1);
    this.#undo = (): void => {
      if (anchors) anchor(place.parent, -1);
      item.inert = wasInert;
      revive?.();
      item.removeAttribute(EXIT_MARK);
      leaving.delete(item);
    };
    const isRow = display === 'table-row';
    const size = {
      width: `${place.width}px`,
      height: `${place.height}px`,
      'max-width': 'none',
      'box-sizing': 'border-box',
    };
    this.#force(item, {
      transition: 'none',
      ...size,
      display: isRow ? 'table' : display,
      position: 'absolute',
      left: '0',
      top: '0',
      right: 'auto',
      bottom: 'auto',
      margin: '0',
    });
    if (isRow)
      [...item.children].forEach(
        (cell, index) =>
          cellWidths[index] && this.#force(cell, { width: `${cellWidths[index]}px`, 'box-sizing': 'border-box' }),
      );
  }
}

/** A row that is out of its table no longer has the table's columns. */
function cellWidthsIn(parent: Element): number[] {
  const rows = parent.closest('table')?.rows ?? [];
  const row = [...rows].find((one) => !leaving.has(one) && one.offsetWidth);
  return [...(row?.cells ?? [])].map((cell) => cell.offsetWidth);
}
