import type { Property, Reading, Value } from '../properties/index.js';
import { endOf, firstReaching, type Setting, type Timing, type Warp } from '../timeline/index.js';
import { addTo } from '../values/index.js';
import { restingValue, spanAt, type Holder, type Lane } from './lane.js';
import { warpHolder } from './warp.js';

/** What one effect does to one value of one target, before its missing side is known. */
export interface Tween {
  timing: Timing;
  warps: Warp[];
  part?: number;
  from?: Setting;
  to?: Setting;
  /** The other CSS that the effect sets on that side. */
  alongside(side: 'from' | 'to'): Keyframe;
}

/** A tween, or a warp's tweens, with the times at which it appears and at which it takes over. */
type Link = { at: number; takeover: number; timing: Timing } & ({ tween: Tween } | { links: Link[]; length: number });

/** Orders tweens by when they take over. Those in one warp act together, as one link. */
function link(tweens: Tween[], depth: number): Link[] {
  const members = new Map<Warp | Tween, Tween[]>();
  for (const tween of tweens) {
    const owner = tween.warps[depth] ?? tween;
    addTo(members, owner, tween);
  }
  return [...members]
    .map(([owner, inside]): Link => {
      const { timing } = owner;
      if (!('length' in owner))
        return { at: timing.start, takeover: timing.start + timing.delay, timing, tween: owner };
      const links = link(inside, depth + 1);
      const { length } = owner;
      const [at, takeover] = [links[0].at, links[0].takeover].map((time) => firstReaching(timing, time / length || 0));
      return { at, takeover, timing, links, length };
    })
    .sort((a, b) => (Math.abs(a.takeover - b.takeover) < 1e-6 ? 0 : a.takeover - b.takeover));
}

/** Chains one value's tweens into a lane: each starts from where the others have left it. */
export class Chain {
  /** Whether any value came from layout. */
  measured = false;

  constructor(
    private readonly target: Element,
    private readonly property: Property,
  ) {}

  lane(tweens: Tween[], own: Value): Reading<Lane> {
    return this.#laneOf(link(tweens, 0), own, true);
  }

  /** @param opens Nothing comes before these links, so the first shows its start value from time 0. */
  *#laneOf(links: Link[], base: Value, opens: boolean): Reading<Lane> {
    const lane: Lane = { base: { from: base, to: base }, starts: [-Infinity], holders: [undefined] };
    const stack: Holder[] = [];
    const handOver = (time: number): void => {
      lane.starts.push(Math.max(time, lane.starts.at(-1)!));
      lane.holders.push(stack.at(-1));
    };
    // A holder that does not keep its result gives the lane back to the one below.
    const dropUntil = (time: number): void => {
      for (let top; (top = stack.at(-1)) && !top.timing.keep && endOf(top.timing) < time;) {
        stack.pop();
        handOver(endOf(top.timing));
      }
    };

    for (const next of links) {
      const { at, takeover, timing } = next;
      const isFirst = next === links[0];
      dropUntil(takeover + 1e-6);
      const current = (): Reading<Value> => this.valueAt(lane, takeover);
      const holder: Holder =
        'tween' in next
          ? { timing, movement: yield* this.#movementOf(next.tween, current, base) }
          : warpHolder(timing, yield* this.#laneOf(next.links, yield* current(), opens && isFirst), next.length);
      // In its delay a link shows its start value, but only once the one before it has finished.
      const free = stack.length ? endOf(stack.at(-1)!.timing) : 0;
      stack.push(holder);
      handOver(isFirst && (opens || at <= 0) ? -Infinity : Math.min(takeover, Math.max(at, free)));
    }
    dropUntil(Infinity);
    return lane;
  }

  *valueAt(lane: Lane, time: number): Reading<Value> {
    const span = spanAt(lane, time);
    return (
      restingValue(span) ?? { text: yield* this.property.blend(this.target, span.from.text, span.to.text, span.first) }
    );
  }

  *#movementOf(tween: Tween, current: () => Reading<Value>, base: Value): Reading<{ from: Value; to: Value }> {
    const before = !tween.from || !tween.to || tween.from.sign ? yield* current() : undefined;
    const from = yield* this.#resolve(tween, 'from', base, before, before);
    return { from, to: yield* this.#resolve(tween, 'to', base, before, from) };
  }

  *#resolve(tween: Tween, side: 'from' | 'to', base: Value, missing?: Value, start?: Value): Reading<Value> {
    const setting = tween[side];
    if (!setting) return missing!;
    if (setting.sign) {
      const { text, own, isRelative } = setting.anchored ? base : start!;
      return { text: this.property.offset(text, setting.text, setting.sign), isRelative: own || isRelative };
    }
    if (setting.anchored) return base;
    const value = yield* this.property.value(this.target, setting.text, () => tween.alongside(side), start);
    this.measured ||= !!value.measured;
    return value;
  }
}
