import { originOf } from '../definition/index.js';
import type { Placement } from './schedule.js';
import { firstReaching, stretchAt } from './timing.js';

/** The time of a clip that is part of an outer timeline. */
export interface InnerClock {
  duration: number;
  fromOuter(time: number): number;
  /** The first outer time at which the clip is at `time`. */
  toOuter(time: number): number;
}

function innerClock({ run, timing, length, warps }: Placement): InnerClock {
  const duration = run.pace.duration ?? length;
  // Endless content is only ever shifted, so any finite length maps it.
  const own = isFinite(length)
    ? { timing, length: duration }
    : { timing: { ...timing, duration: 1e12 / Math.abs(run.pace.rate) }, length: 1e12 };
  const levels = [...warps, own];
  return {
    duration,
    fromOuter: (outer) => levels.reduce((time, level) => stretchAt(level.timing, time).progress * level.length, outer),
    toOuter: (inner) =>
      levels.reduceRight((time, { timing, length }) => {
        const start = timing.start + timing.delay;
        const reached = firstReaching({ ...timing, reversed: false }, time / length || 0);
        return timing.reversed ? 2 * start + timing.duration - reached : reached;
      }, inner),
  };
}

/** The clock of each inner clip, by its element. One that runs for several matches shows the first one's time. */
export function innerClocks(placements: Placement[]): Map<Element, InnerClock> {
  return new Map(
    placements.toReversed().map((placed) => [originOf(placed.run.item.definition).element, innerClock(placed)]),
  );
}
