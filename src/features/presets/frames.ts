import { readChanges, type Change, type Setting, type Timing, type Warp } from '../../core/timeline/index.js';
import { LINEAR, memoize, parseEasing, type Easing, type Subject } from '../../core/values/index.js';
import type { PresetFrame } from './preset.js';

/** A preset's own time runs from 0 to this. */
const LENGTH = 1000;

/** The first moment after a preset's start. What happens here does not show while the clip waits at that start. */
export const JUST_AFTER = 1e-4;

const BEFORE: Setting = { text: '', sign: 0, anchored: true };

const warpsByTiming = new WeakMap<Timing, Warp>();

/**
 * Places a change between two points of its effect. As in CSS, the effect's easing shapes each such stretch
 * that has none of its own, so it may overshoot.
 */
export function during(start: number, end: number, easing?: Easing, keep = true, easesWhole = false): Change['retime'] {
  return (timing, warps) => {
    if (!warpsByTiming.has(timing))
      warpsByTiming.set(timing, { timing: easesWhole ? timing : { ...timing, easing: LINEAR }, length: LENGTH });
    const own = {
      start: start * LENGTH,
      delay: 0,
      duration: (end - start) * LENGTH,
      hiatus: 0,
      repeats: 1,
      alternate: false,
      reversed: false,
      easing: end > start ? (easing ?? timing.easing) : LINEAR,
      keep,
    };
    return [own, [...warps, warpsByTiming.get(timing)!]];
  };
}

const readerOf = memoize((list) => readChanges({ kind: 'effect', to: list }));

/** What a list of values sets on a target. */
export const settingsOf = (values: PresetFrame[1], subject: Subject): Change[] =>
  readerOf(typeof values === 'string' ? values : JSON.stringify(values))(subject).list;

/** @param keep False if the target goes back to how it was at the end. */
export function changesOf(frames: PresetFrame[], subject: Subject, keep = true, easesWhole = false): Change[] {
  const paths = new Map<string, [Change, [number, Setting, Easing?][]]>();
  for (const [offset, values, easing] of frames) {
    for (const change of settingsOf(values, subject)) {
      const id = `${change.property.name} ${change.part}`;
      if (!paths.has(id)) paths.set(id, [change, []]);
      const { text, sign } = change.to!;
      // Adding nothing gives the very value from before, so that the track can let go.
      const setting = sign && parseFloat(text) === 0 ? BEFORE : { text, sign, anchored: !!sign };
      paths.get(id)![1].push([offset, setting, easing ? parseEasing(easing) : undefined]);
    }
  }

  const opening = frames.findLast(([offset]) => !offset)?.[2];
  return [...paths.values()].flatMap(([{ property, part }, points]) => {
    if (points[0][0] > 0) points.unshift([0, BEFORE, opening ? parseEasing(opening) : undefined]);
    if (points.at(-1)![0] < 1) points.push([1, BEFORE]);
    return points.slice(1).map(([end, to], index) => {
      const [start, from, easing] = points[index];
      return { property, part, from, to, retime: during(start, end, easesWhole ? LINEAR : easing, keep, easesWhole) };
    });
  });
}
