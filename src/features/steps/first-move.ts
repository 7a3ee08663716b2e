import { endOf, HAIR, type Placement } from '../../core/timeline/index.js';

/** When the first effect moves between two stops, which is after the wait of a carousel that turns by itself. */
export function firstMoveIn(placements: Placement[], start: number, end: number): number {
  const first = placements
    .filter(({ run, timing }) => run.changes && endOf(timing) > start + HAIR && timing.start < end)
    .reduce(
      (least, { timing, warps }) =>
        Math.min(least, warps.length ? start : Math.max(timing.start + timing.delay, start)),
      end,
    );
  return first < end ? first : start;
}
