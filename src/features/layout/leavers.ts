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
    for (const [element, name] of this.#forced.splice(0)) force(element, name);
    this.#undo?.();
    this.#undo = undefined;
    if (this.wasRemoved && !isWanted) this.item.remove();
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
