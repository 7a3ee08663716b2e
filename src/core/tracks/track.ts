import type { TimedDefinition } from '../definition/index.js';
import { known, neutralValue, type Property, type Reading, type Value } from '../properties/index.js';
import type { Setting } from '../timeline/index.js';
import { Chain, type Tween } from './chain.js';
import { outermostSpan, restingValue, stillLane, type Lane } from './lane.js';
import { repeatsOf, type Repeats } from './repeats.js';

/** All the tweens on one property of one target, before the page is read. */
export interface Draft {
  /** The first effect that it comes from. */
  definition: TimedDefinition;
  target: Element;
  property: Property;
  composite: CompositeOperation;
  tweens: Tween[];
  insists?: boolean;
  /** As for its first effect's subject. */
  isGenerated?: boolean;
}

/** One property of one target, as a function of time. */
export interface Track extends Omit<Draft, 'tweens' | 'definition' | 'insists' | 'isGenerated'>, Repeats {
  /** One for each part of the property. */
  lanes: Lane[];
  /** What its lanes were made from. */
  owns: Value[];
  /** Outside these times the target shows its own value, and needs no animation. */
  busyFrom: number;
  busyUntil: number;
  /** Whether any value came from layout. */
  measured: boolean;
}

/** A track like this one that holds one value for each part, for all time. */
export const stillTrack = (track: Track, values: Value[]): Track => ({
  ...track,
  lanes: values.map(stillLane),
  busyFrom: -Infinity,
  busyUntil: Infinity,
  shortestCycle: Infinity,
});

/** Gives each part its tweens. One on the whole property moves every part. */
function* tweensByPart({ target, property: { parts }, tweens }: Draft): Reading<Tween[][]> {
  if (!parts) return [tweens];
  const byPart = parts.neutral.map((): Tween[] => []);
  for (const tween of tweens) {
    if (tween.part !== undefined) {
      byPart[tween.part].push(tween);
      continue;
    }
    const sides: (Setting[] | undefined)[] = [];
    for (const setting of [tween.from, tween.to]) {
      if (!setting) sides.push(undefined);
      else if (setting.anchored) sides.push(byPart.map(() => setting));
      else sides.push((yield* parts.split(target, setting.text)).map((text) => ({ text, sign: 0 })));
    }
    byPart.forEach((list, part) => list.push({ ...tween, from: sides[0]?.[part], to: sides[1]?.[part] }));
  }
  return byPart;
}

/** Makes the lane of one part. A reaction has its own way, since it starts from whatever is showing. */
export type LaneMaker = (chain: Chain, tweens: Tween[], own: Value, part: number) => Reading<Lane>;

const plainLane: LaneMaker = (chain, tweens, own) => chain.lane(tweens, own);

export function* buildTrack(draft: Draft, makeLane = plainLane): Reading<Track> {
  return yield* trackFrom(draft, yield* ownValues(draft), makeLane);
}

/** What a draft starts from, for each part. One that is added starts from nothing, and adds nothing when it lets go. */
export function ownValues({ target, property, composite }: Draft): Reading<Value[]> {
  if (composite === 'replace') return property.own(target);
  return known((property.parts?.neutral ?? [neutralValue(property.name)]).map((text) => ({ text, own: true })));
}

export function* trackFrom(draft: Draft, owns: Value[], makeLane = plainLane): Reading<Track> {
  const { target, property, composite, tweens } = draft;
  const isAdded = composite !== 'replace';
  const chain = new Chain(target, property);
  const lanes: Lane[] = [];
  let busyFrom = Infinity;
  let busyUntil = -Infinity;

  for (const partTweens of yield* tweensByPart(draft)) {
    const part = lanes.length;
    const lane = yield* makeLane(chain, partTweens, owns[part], part);
    const first = outermostSpan(lane, -Infinity);
    const last = outermostSpan(lane, Infinity);
    const final = restingValue(last);
    if (final && !final.own && !isAdded)
      final.own = final.isNamed = yield* property.equals(target, final.rest ?? final.text, owns[part]);
    busyFrom = Math.min(busyFrom, restingValue(first)?.own ? first.end : -Infinity);
    busyUntil = Math.max(busyUntil, final?.own ? last.start : Infinity);
    lanes.push(lane);
  }
  return {
    target,
    property,
    composite,
    lanes,
    owns,
    busyFrom,
    busyUntil,
    ...repeatsOf(tweens),
    measured: chain.measured || owns.some((own) => own.measured),
  };
}
