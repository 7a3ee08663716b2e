/** The marks of an effect's waypoints on its bar. With `debug="edit"`, moving one rewrites `times`. */
import { emit, html } from '../../src/core/scene/index.js';
import { followDrag } from './dragging.js';
import type { BarRow } from './row.js';

/** In percent of the effect's duration. */
const KEY_STEP = 5;

function makeMovable(
  mark: HTMLElement,
  row: BarRow,
  index: number,
  placeAt: (percent: number) => void,
  width: () => number,
): void {
  const percents = row.waypoints.map((part) => Math.round(part * 100));
  const shifted = (shift: number): number =>
    Math.min(Math.max(Math.round(percents[index] + shift), percents[index - 1] + 1), percents[index + 1] - 1);
  const edit = (shift: number): void => {
    const value = percents
      .with(index, shifted(shift))
      .map((percent) => (percent ? `${percent}%` : 0))
      .join(', ');
    row.element.setAttribute('times', value);
    emit(row.element, 'edit', { attribute: 'times', value });
  };
  Object.assign(mark, {
    tabIndex: 0,
    role: 'slider',
    ariaLabel: `Waypoint ${index} of ${row.label}`,
    ariaValueNow: `${percents[index]}`,
  });
  mark.addEventListener('pointerdown', (down) => {
    if (down.button) return;
    const shiftOf = (distance: number): number => (100 * distance) / width();
    const follow = (distance: number): void => placeAt(shifted(shiftOf(distance)));
    followDrag(mark, down, follow, (distance) => {
      follow(0);
      if (distance) edit(shiftOf(distance));
    });
  });
  mark.addEventListener('keydown', (event) => {
    const sign = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!sign || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    edit(sign * KEY_STEP);
  });
}

/** The first and the last are the ends of the bar. */
export function marksOf(row: BarRow, length: number, isEditable: boolean): HTMLElement[] {
  const [start, end] = row.firstMoveOf();
  return row.waypoints.slice(1, -1).map((part, place) => {
    const mark = html('div', { class: 'waypoint' });
    const placeAt = (percent: number): void =>
      void (mark.style.left = `${(100 * start + percent * (end - start)) / length}%`);
    placeAt(100 * part);
    if (isEditable)
      makeMovable(mark, row, place + 1, placeAt, () => (mark.parentElement!.offsetWidth * (end - start)) / length);
    return mark;
  });
}
