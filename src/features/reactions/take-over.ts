import { known, type Reading, type Value } from '../../core/properties/index.js';
import {
  outermostSpan,
  restingValue,
  spanAt,
  stillLane,
  stillTrack,
  warpHolder,
  type Chain,
  type Lane,
  type LaneMaker,
  type Track,
  type Tween,
} from '../../core/tracks/index.js';
import { LINEAR } from '../../core/values/index.js';

/** A track that another reaction was showing, and how far it had got. */
export interface Predecessor {
  track: Track;
  time: number;
  /** False if it was standing still or going backwards. */
  advances: boolean;
}

/** Longer than any page stays open. */
const FOR_EVER = 1e10;

/** What each shifted lane was made from, so that shifting again does not nest. */
const origins = new WeakMap<Lane, [lane: Lane, time: number]>();

/** A lane that goes on from `time`. */
function shifted(source: Lane, time: number): Lane {
  const [lane, earlier] = origins.get(source) ?? [source, 0];
  const timing = {
    start: -earlier - time,
    delay: 0,
    duration: FOR_EVER,
    hiatus: 0,
    repeats: 1,
    alternate: false,
    reversed: false,
    easing: LINEAR,
    keep: true,
  };
  const result = { ...lane, starts: [-Infinity], holders: [warpHolder(timing, lane, FOR_EVER)] };
  origins.set(result, [lane, earlier + time]);
  return result;
}

/** When a lane that was taken over as it stood comes to rest. For any other lane, 0. */
export function endOfInherited(shiftedLane: Lane): number {
  const [lane, time] = origins.get(shiftedLane) ?? [];
  return lane ? outermostSpan(lane, Infinity).start - time! : 0;
}

/** For a lane that was taken over as it stood, one that stands where it was going to rest. */
export function arrived(shiftedLane: Lane): Lane | undefined {
  const [lane] = origins.get(shiftedLane) ?? [];
  const last = lane && outermostSpan(lane, Infinity);
  const value = last && last.start < Infinity ? restingValue(last) : undefined;
  return value && stillLane(value);
}

const startOf = ({ timing, warps }: Tween): number =>
  [...warps, { timing }].reduce((sum, level) => sum + level.timing.start + level.timing.delay, 0);

const comesBack = ({ timing, warps }: Tween): boolean =>
  [...warps, { timing }].some((level) => level.timing.alternate && level.timing.repeats % 2 === 0);

/** A value that was the target's own then may not be now. */
const plain = ({ text, rest, own }: Value, now: Value): Value => (own ? now : { text, rest });

/** Holds the value that a predecessor was showing. */
export function freeze({ track, time }: Predecessor): LaneMaker {
  return function* (chain, _tweens, own, part) {
    return stillLane(plain(yield* chain.valueAt(track.lanes[part], time), own));
  };
}

/** A track that stands where a predecessor was going to rest. It reads nothing, since a target off the page has no styles. */
export function concluded({ track, advances, time }: Predecessor): Track {
  const values = track.lanes.map((lane) => {
    const span = advances ? outermostSpan(origins.get(lane)?.[0] ?? lane, Infinity) : spanAt(lane, time);
    return (span.start < Infinity && restingValue(span)) || lane.base.from!;
  });
  return stillTrack(track, values);
}

/** Holds the value that would have been there had a reaction never run. */
export function undo({ track }: Predecessor): LaneMaker {
  return (_chain, _tweens, own, part) => {
    const lane = track.lanes[part];
    return known(
      stillLane(
        plain(
          (origins.has(lane) ? restingValue(outermostSpan(origins.get(lane)![0], Infinity)) : lane.base.from) ?? own,
          own,
        ),
      ),
    );
  };
}

/**
 * Starts from what a predecessor was showing. An effect that ends where it began, or has no `to`, ends
 * where the predecessor would have: otherwise quick firings would leave it stranded halfway.
 */
export function takeOver({ track, time, advances }: Predecessor): LaneMaker {
  return function* (chain: Chain, tweens: Tween[], own: Value, part: number): Reading<Lane> {
    const lane = track.lanes[part];
    const current = plain(yield* chain.valueAt(lane, time), own);
    const last = outermostSpan(origins.get(lane)?.[0] ?? lane, Infinity);
    last.start -= origins.get(lane)?.[1] ?? 0;
    const isUnderWay = time < last.start;
    if (!tweens.length) return advances && isUnderWay ? shifted(lane, time) : stillLane(current);
    const resting = advances ? restingValue(last) : lane.base.from;
    const destination = resting ? plain(resting, own) : own;
    const settled = isUnderWay ? destination : current;
    const first = tweens.reduce((a, b) => (startOf(b) < startOf(a) ? b : a));
    const start = { text: current.text, sign: 0 };
    const isLeft = first.from || comesBack(first) || current === settled;
    return yield* chain.lane(
      isLeft ? tweens : tweens.map((tween) => (tween === first ? { ...tween, from: start } : tween)),
      settled,
    );
  };
}
