/** Has boxes pass from one size to another. Real sizes change, so text is laid out afresh and never stretched. */
import { laidOutAt } from '../../core/scene/index.js';
import type { Place } from './places.js';

export type Values = Record<string, string>;

export interface Resizing {
  box: HTMLElement;
  from: Values;
  to: Values;
}

export type BoxSize = Pick<Place, 'width' | 'height' | 'edges'>;

/** Those of the width come first. */
const EDGES = ['left', 'right', 'top', 'bottom'].flatMap((side) => [`padding-${side}`, `border-${side}-width`]);

export function sizeOf(box: HTMLElement): Required<BoxSize> {
  const style = getComputedStyle(box);
  const edges = EDGES.map((name) => parseFloat(style.getPropertyValue(name)) || 0);
  return { width: box.offsetWidth, height: box.offsetHeight, edges };
}

const sum = (lengths: number[]): number => lengths.reduce((total, length) => total + length, 0);

/** What would overrule a size is held off meanwhile. */
const FREE = {
  'min-width': '0px',
  'min-height': '0px',
  'max-width': 'none',
  'max-height': 'none',
  'flex-grow': '0',
  'flex-shrink': '0',
  'flex-basis': 'auto',
};

/** A last child's margin reaches through a box whose height is its content's, and not through one whose height is set. */
function marginBelow(box: HTMLElement): number {
  const last = ([...box.children] as HTMLElement[]).findLast(
    (child) => child.offsetHeight && !/absolute|fixed/.test(getComputedStyle(child).position),
  );
  const bottomOf = (element: HTMLElement): number => laidOutAt(element, false) + element.offsetHeight;
  const own = parseFloat(getComputedStyle(box).marginBottom) || 0;
  const inner = last && Math.abs(bottomOf(last) - bottomOf(box)) <= 1 ? marginBelow(last) : 0;
  return inner > 0 ? Math.max(own, inner) : own;
}

/**
 * From the size that a box had to the one that it has. It gives nothing if they are the same.
 * @param isItem An item is cut off at its edges meanwhile. The tag's own box is not, since its items are on their way.
 */
export function resizingOf(box: HTMLElement, before: BoxSize, isItem: boolean): Resizing | [] {
  const wider = before.width - box.offsetWidth;
  const taller = before.height - box.offsetHeight;
  if (Math.abs(wider) <= 1 && Math.abs(taller) <= 1) return [];
  const style = getComputedStyle(box);
  if (/^(inline|contents|none)$|table/.test(style.display)) return [];
  const [start, end] = style.direction === 'rtl' ? ['margin-right', 'margin-left'] : ['margin-left', 'margin-right'];
  const lengthOf = (name: string, more = 0): string => `${parseFloat(style.getPropertyValue(name)) + more}px`;
  const held: Values = { ...FREE, [start]: lengthOf(start), 'margin-bottom': `${marginBelow(box)}px` };
  if (isItem && style.overflow === 'visible') held.overflow = 'clip';
  // Rows would otherwise share out the room that is about to go.
  if (/grid|flex/.test(style.display) && style.alignContent === 'normal' && !isItem) held['align-content'] = 'start';
  // A box is never smaller than its padding and borders, so those glide with it.
  const { edges } = sizeOf(box);
  const thicker = edges.map((now, index) => (before.edges?.[index] ?? now) - now);
  // Borders are drawn in whole pixels, so only the outer size can glide smoothly.
  if (thicker.some(Boolean) && style.boxSizing !== 'border-box') held['box-sizing'] = 'border-box';
  const [across, down] = held['box-sizing'] ? [sum(edges.slice(0, 4)), sum(edges.slice(4))] : [0, 0];
  const sizeAt = (name: string, more: number): string => lengthOf(name, more).replace(/^-.*/, '0px');
  const edgesAt = (part: number): string[][] =>
    EDGES.flatMap((name, index) => (thicker[index] ? [[name, sizeAt(name, part * thicker[index])]] : []));
  // Its margin makes up for its width, so that the row breaks where it will at the end.
  const valuesAt = (part: number): Values => ({
    ...held,
    ...Object.fromEntries(edgesAt(part)),
    width: sizeAt('width', across + part * wider),
    height: sizeAt('height', down + part * taller),
    [end]: lengthOf(end, -part * wider),
  });
  return { box, from: valuesAt(1), to: valuesAt(0) };
}
