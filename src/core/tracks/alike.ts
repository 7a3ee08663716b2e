/** Most targets of one effect have the same own values, and differ only in when they move. So they copy one track. */
import type { Reading } from '../properties/index.js';
import { endOf, type Setting, type Timing } from '../timeline/index.js';
import type { Tween } from './chain.js';
import { ownValues, trackFrom, type Draft, type Track } from './track.js';

/** A track, and what it was made from. */
interface Model {
  track: Track;
  draft: Draft;
}

/** Whether a draft is one plain run of one effect, drawn by the browser. */
function isPlain({ property, tweens }: Draft): boolean {
  const timing = tweens[0]?.timing;
  const isInStep = (tween: Tween): boolean => tween.timing === timing && !tween.warps.length;
  return !property.output && timing?.repeats === 1 && timing.keep && tweens.every(isInStep);
}

/** Settings are the same objects for all targets of an effect, unless they are worked out for each. */
function isAlike(a: Draft, b: Draft): boolean {
  const one = a.tweens[0].timing;
  const other = b.tweens[0].timing;
  const isSame = ({ from, to, part }: Tween, index: number): boolean =>
    from === b.tweens[index].from && to === b.tweens[index].to && part === b.tweens[index].part;
  return (
    a.property === b.property &&
    a.composite === b.composite &&
    one.easing === other.easing &&
    one.reversed === other.reversed &&
    a.tweens.length === b.tweens.length &&
    a.tweens.every(isSame)
  );
}

function copyOf(model: Track, target: Element, timing: Timing): Track {
  const { property, composite, owns, busyFrom, busyUntil, shortestCycle, measured } = model;
  return {
    target,
    property,
    composite,
    owns,
    lanes: model.lanes.map((lane) => {
      const holder = lane.holders[1];
      return holder && 'movement' in holder
        ? { base: lane.base, starts: lane.starts, holders: [undefined, { timing, movement: holder.movement }] }
        : lane;
    }),
    busyFrom: isFinite(busyFrom) ? timing.start : busyFrom,
    busyUntil: isFinite(busyUntil) ? endOf(timing) : busyUntil,
    shortestCycle,
    measured,
  };
}

/** Gives a way to build the tracks of one compile. */
export function copyingBuilder(): (draft: Draft) => Reading<Track> {
  const models = new Map<Setting | undefined, Map<string, Model>>();
  return function* (draft) {
    const owns = yield* ownValues(draft);
    if (!isPlain(draft) || owns.some((own) => own.measured)) return yield* trackFrom(draft, owns);
    const { from, to, timing } = draft.tweens[0];
    const byOwn = models.get(from ?? to) ?? new Map<string, Model>();
    const key = owns.map((own) => own.text).join();
    const model = byOwn.get(key);
    if (model && isAlike(model.draft, draft)) return copyOf(model.track, draft.target, timing);

    const reading = trackFrom(draft, owns);
    let step = reading.next();
    // A track that had to ask about its target, as for a value in `em`, holds for that target alone.
    if (step.done) models.set(from ?? to, byOwn.set(key, { track: step.value, draft }));
    while (!step.done) step = reading.next(yield step.value);
    return step.value;
  };
}
