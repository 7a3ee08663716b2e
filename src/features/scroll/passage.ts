import { ancestors, isA, laidOutAt, outerBoxOf, sizeObserver } from '../../core/scene/index.js';
import type { Edge } from './range.js';

export const rootOf = (home: Document): Element => home.scrollingElement ?? home.documentElement;

/** The nearest scroller that really scrolls. A wrapper with `overflow: hidden` counts for CSS, but would stop time for good. */
function scrollerOf(element: Element): [scroller: Element, isSideways: boolean] {
  const { body, documentElement } = element.ownerDocument;
  for (let box = outerBoxOf(element); box && box !== documentElement; box = outerBoxOf(box)) {
    const { overflowX, overflowY } = getComputedStyle(box);
    // The body's overflow belongs to the page, unless the root has its own.
    if (box === body && getComputedStyle(documentElement).overflowY === 'visible') break;
    if (/auto|scroll/.test(overflowY) && box.scrollHeight > box.clientHeight + 1) return [box, false];
    if (/auto|scroll/.test(overflowX) && box.scrollWidth > box.clientWidth + 1) return [box, true];
  }
  return [rootOf(element.ownerDocument), false];
}

const scrollsSideways = (box: Element): boolean =>
  box.scrollHeight <= box.clientHeight + 1 && box.scrollWidth > box.clientWidth;

const holds = (scroller: Element, source: Element, home: Document): boolean =>
  scroller !== source && (scroller === rootOf(home) || [...ancestors(source)].includes(scroller));

/** The size as laid out, which a transform does not change. A drawing's shapes have only their drawn size. */
const sizeOf = (box: Element): { width: number; height: number } =>
  isA(box, HTMLElement) ? { width: box.offsetWidth, height: box.offsetHeight } : box.getBoundingClientRect();

/** Chromium goes through all of a page's timelines at each read of a style or a size, so a source has only one. */
const viewTimelines = new WeakMap<Element, [ViewTimeline, view: Window]>();

function viewTimelineOf(subject: Element, axis: 'x' | 'y', view: Window & typeof globalThis): ViewTimeline {
  const [known, home] = viewTimelines.get(subject) ?? [];
  if (known?.axis === axis && home === view) return known;
  const timeline = new view.ViewTimeline({ subject, axis, inset: '0px' });
  viewTimelines.set(subject, [timeline, view]);
  return timeline;
}

/** A source's way through its scroller, or with no source, the scroller's own scrolling. */
export class Passage {
  readonly scroller: Element;
  readonly isSideways: boolean;
  /** The source or its ancestor that sticks in the scroller. */
  readonly #sticky?: Element;

  readonly source?: Element;

  /** @param chosen The scroller, if the author names one. A source outside it has no way through it. */
  constructor(
    source: Element | undefined,
    readonly range: [Edge, Edge],
    readonly home: Document,
    chosen?: Element,
  ) {
    const isOutside = source && chosen && !holds(chosen, source, home);
    this.source = isOutside ? undefined : source;
    [this.scroller, this.isSideways] = chosen
      ? [chosen, scrollsSideways(chosen)]
      : scrollerOf(source ?? home.documentElement);
    for (let box = this.source; box && box !== this.scroller; box = outerBoxOf(box)) {
      if (getComputedStyle(box).position === 'sticky') this.#sticky ??= box;
    }
  }

  /** Where its scroll events go. */
  get eventTarget(): EventTarget {
    return this.scroller === rootOf(this.home) ? this.home : this.scroller;
  }

  /** From 0 to 1. It follows the formulas of CSS scroll-driven animations. */
  progress([start, end] = this.span()): number {
    const position = Math.abs(this.isSideways ? this.scroller.scrollLeft : this.scroller.scrollTop);
    return end > start ? Math.min(Math.max((position - start) / (end - start), 0), 1) : Number(position >= end);
  }

  /** The scroll positions at which it starts and ends. */
  span(): number[] {
    const ranges = this.#ranges();
    return this.range.map((edge) => {
      const [from, to] = ranges[edge.name] ?? ranges.cover!;
      return from + (edge.unit === '%' ? ((to - from) * edge.amount) / 100 : pixelsOf(edge, this.home));
    });
  }

  /** Options that have the browser drive an animation, if it can follow this passage. */
  timeline(): KeyframeAnimationOptions | undefined {
    const { source, scroller } = this;
    if (typeof ViewTimeline === 'undefined' || this.#sticky || !this.#scrolls()) return;
    // Browsers disagree about which end such a scroller starts at.
    if (getComputedStyle(scroller).flexDirection.endsWith('reverse')) return;
    const axis = this.isSideways ? 'x' : 'y';
    // A timeline belongs to the document of the window that made it.
    const view = this.home.defaultView ?? window;
    const timeline = source ? viewTimelineOf(source, axis, view) : new view.ScrollTimeline({ source: scroller, axis });
    const [rangeStart, rangeEnd] = this.range.map(
      (edge) =>
        `${source ? edge.name : ''} ${edge.unit === '%' ? `${edge.amount}%` : `${pixelsOf(edge, this.home)}px`}`,
    );
    if (timeline.source === scroller) return { timeline, rangeStart, rangeEnd } as KeyframeAnimationOptions;
  }

  #scrolls(): boolean {
    return this.isSideways || this.scroller.scrollHeight > this.scroller.clientHeight;
  }

  /** The named ranges, as scroll positions. */
  #ranges(): Partial<Record<Edge['name'], number[]>> {
    const { source, scroller, isSideways } = this;
    const view = isSideways ? scroller.clientWidth : scroller.clientHeight;
    if (!source) return { cover: [0, (isSideways ? scroller.scrollWidth : scroller.scrollHeight) - view] };
    const size = sizeOf(source)[isSideways ? 'width' : 'height'];
    const sticky = this.#sticky;
    const inset = sticky && !isSideways ? parseFloat(getComputedStyle(sticky).top) : NaN;
    const loosened = sticky?.animate({ inset: ['auto', 'auto'] }, { fill: 'both' });
    const own = laidOutAt(source, isSideways);
    const stickyAt = sticky ? laidOutAt(sticky, isSideways) : own;
    loosened?.cancel();
    const stuckAt = inset + own - stickyAt;
    let start =
      own -
      (scroller === rootOf(this.home)
        ? 0
        : laidOutAt(scroller, isSideways) + (isSideways ? scroller.clientLeft : scroller.clientTop));
    // Some scrollers start at their far edge.
    const { direction, flexDirection } = getComputedStyle(scroller);
    if (isSideways ? (direction === 'rtl') !== (flexDirection === 'row-reverse') : flexDirection === 'column-reverse')
      start = view - start - size;
    const travel = isNaN(stuckAt) ? 0 : roomBelow(sticky!, stickyAt + (sticky as HTMLElement).offsetHeight);

    /** The first or last scroll position at which the source's start edge is `line` pixels into the view. */
    const at = (line: number, isLast = false): number =>
      start - line + (line < stuckAt || (isLast && line === stuckAt) ? travel : 0);
    const cover = [at(view, true), at(-size)];
    const contain = [Math.min(at(view - size), at(0)), Math.max(at(view - size, true), at(0, true))];
    return {
      cover,
      contain,
      entry: [cover[0], contain[0]],
      exit: [contain[1], cover[1]],
      'entry-crossing': [cover[0], at(view - size)],
      'exit-crossing': [at(0, true), cover[1]],
    };
  }

  /** Tells of a change to any size that it depends on, until `signal` aborts. */
  watchSizes(changed: () => void, signal: AbortSignal): void {
    const { documentElement, body } = this.home;
    // Drawing may change sizes again, which must not happen while observers are being told.
    const observer = sizeObserver(documentElement, () => requestAnimationFrame(changed));
    for (const box of [documentElement, body, this.scroller, this.source ?? []].flat()) observer.observe(box);
    signal.addEventListener('abort', () => observer.disconnect());
  }
}

function pixelsOf({ amount, unit }: Edge, home: Document): number {
  const { innerWidth, innerHeight } = home.defaultView ?? window;
  return amount * (unit === 'vh' ? innerHeight / 100 : unit === 'vw' ? innerWidth / 100 : 1);
}

/** How far a sticky element can slide in its container. */
function roomBelow(source: Element, bottom: number): number {
  let holder = outerBoxOf(source)!;
  while (getComputedStyle(holder).display === 'contents') holder = outerBoxOf(holder)!;
  const end =
    laidOutAt(holder, false) +
    holder.clientTop +
    Math.max(holder.clientHeight, holder.scrollHeight) -
    parseFloat(getComputedStyle(holder).paddingBottom);
  return Math.max(end - parseFloat(getComputedStyle(source).marginBottom) - bottom, 0);
}
