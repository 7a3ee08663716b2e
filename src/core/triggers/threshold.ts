import { fault } from '../problems/index.js';
import { outerBoxOf } from '../scene/index.js';
import { parseNumber } from '../values/index.js';
import type { Sighting } from './sighting.js';
import type { Sources } from './sources.js';
import type { Gauge } from './view.js';

/** A frame cannot hear the page around it scroll, so there a source that shows in part is checked this often. */
const POLL = 250;

/** Each ratio to watch is this part of the one before, down to a source that is a few hundred screens tall. */
const STEP = 0.9;
const STEPS = 50;

const AXES = [
  ['height', 'top', 'bottom', 'clientHeight', 'overflowY'],
  ['width', 'left', 'right', 'clientWidth', 'overflowX'],
] as const;

/** The most of an element that its scrollers can show at once. */
function roomFor(element: Element, axis: (typeof AXES)[number]): number {
  const [, , , size, overflow] = axis;
  const holder = outerBoxOf(element);
  if (!holder || holder === document.documentElement) return Infinity;
  const own = getComputedStyle(holder)[overflow] !== 'visible' && holder[size];
  return Math.min(own || Infinity, roomFor(holder, axis));
}

/** Along each axis, enough is `threshold` of the source, or of all that can show at once. */
function showsEnough(entry: Sighting, threshold: number): boolean {
  const { target, boundingClientRect: box, intersectionRect: shown, rootBounds } = entry;
  return AXES.every((axis) => {
    const [size, start, end] = axis;
    // Layout rounds boxes, so a source can fall a pixel short of the threshold that it crossed.
    const covers = (length = Infinity): boolean => shown[size] + 1 >= threshold * length;
    const isCutAtBothEnds = shown[start] > box[start] && shown[end] < box[end];
    return covers(box[size]) || covers(rootBounds?.[size]) || isCutAtBothEnds || covers(roomFor(target, axis));
  });
}

/** No one ratio suits a source that is taller than its scroller. So many are watched, and one that shows too little is looked at again. */
export function gaugeOf(text: string, { trees }: Sources, signal: AbortSignal): Gauge {
  const threshold = parseNumber(text);
  if (threshold < 0 || threshold > 1) throw fault('badThreshold');
  const partly = new Map<Element, (box: Element) => void>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const recheck = (): void => {
    timer = undefined;
    partly.forEach((lookAgain, box) => lookAgain(box));
    partly.clear();
  };
  for (const tree of [window, ...trees])
    tree.addEventListener('scroll', recheck, { capture: true, passive: true, signal });
  signal.addEventListener('abort', () => clearTimeout(timer));

  return {
    ratios: Array.from({ length: STEPS }, (_, step) => threshold * STEP ** step),
    isEnough(entry, lookAgain) {
      const isEnough = showsEnough(entry, threshold);
      if (!isEnough) partly.set(entry.target, lookAgain);
      if (!isEnough && window !== top) timer ??= setTimeout(recheck, POLL);
      return isEnough;
    },
  };
}
