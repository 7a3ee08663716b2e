/** With `debug="edit"`, a bar rewrites its tag's `at` and `duration`. */
import { emit, html } from '../../src/core/scene/index.js';
import { followDrag } from './dragging.js';
import type { BarRow } from './row.js';
import { extentOf, retimed } from './rows.js';

type Attribute = 'at' | 'duration';

/** A key moves a bar by about this part of the timeline, in a round number of milliseconds. */
const KEY_STEP = 0.02;

const hasDuration = ({ kind }: BarRow): boolean => kind !== 'cue' && kind !== 'wait';

function edit(row: BarRow, attribute: Attribute, shift: number): void {
  const value = retimed(row, attribute, shift);
  if (value === undefined) return;
  row.element.setAttribute(attribute, value);
  emit(row.element, 'edit', { attribute, value });
}

/** Dragging the bar rewrites `at`, and dragging its end, `duration`. */
function makeDraggable(bar: HTMLElement, row: BarRow, length: number): void {
  const edge = hasDuration(row) ? bar.appendChild(html('div', { class: 'edge' })) : undefined;
  bar.addEventListener('pointerdown', (down) => {
    const attribute = down.target === edge ? 'duration' : 'at';
    if (down.button || retimed(row, attribute, 0) === undefined) return;
    const { width } = bar.getBoundingClientRect();
    const original = bar.style.cssText;
    const follow = (distance: number): unknown =>
      Object.assign(
        bar.style,
        attribute === 'at' ? { translate: `${distance}px` } : { width: `${width + distance}px` },
      );
    followDrag(bar, down, follow, (distance) => {
      bar.style.cssText = original;
      if (distance) edit(row, attribute, (distance / bar.parentElement!.getBoundingClientRect().width) * length);
    });
  });
}

/** The arrow keys move the bar, and with Shift, its end. */
function takeKeys(bar: HTMLElement, row: BarRow, length: number): void {
  const [start, end] = extentOf(row, length).map((time) => Math.round(Math.min(time, length)));
  Object.assign(bar, {
    tabIndex: 0,
    role: 'slider',
    title: 'Left and Right move it. With Shift, they change its duration.',
    ariaLabel: row.label,
    ariaValueMax: `${Math.round(length)}`,
    ariaValueNow: `${start}`,
    ariaValueText: `${start} to ${end} ms`,
  });
  const step = [1000, 500, 100, 50].find((size) => size <= 2 * KEY_STEP * length) ?? 10;
  bar.addEventListener('keydown', (event) => {
    const sign = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!sign || event.altKey || event.ctrlKey || event.metaKey) return;
    // The player and the page's triggers would take the key too.
    event.preventDefault();
    event.stopPropagation();
    if (!event.shiftKey || hasDuration(row)) edit(row, event.shiftKey ? 'duration' : 'at', sign * step);
  });
}

export function makeEditable(bar: HTMLElement, row: BarRow, length: number): void {
  makeDraggable(bar, row, length);
  takeKeys(bar, row, length);
}
