/** The browser's cost is by the animation, so tracks that move in step on one target share one. */
import { COMPOSITED } from '../properties/property.js';
import type { Timing } from '../timeline/timing.js';
import { addTo } from '../values/grouping.js';
import { trace } from './trace.js';
import type { Track } from './track.js';

/** What a track does, if that is simple enough to share: it stands still, or makes one plain movement. */
function paceOf({ lanes, property, composite, measured }: Track): Timing | 'still' | undefined {
  if (property.output || property.pseudo || composite !== 'replace') return;
  const held = lanes.filter(({ holders }) => holders.length > 1);
  if (!held.length) return lanes.every(({ holders }) => !holders[0]) ? 'still' : undefined;
  const { timing } = held[0].holders[1]!;
  let moves = false;
  for (const { holders, starts } of held) {
    const holder = holders[1]!;
    if (holders.length > 2 || starts[1] > -Infinity || !('movement' in holder) || holder.timing !== timing) return;
    moves ||= holder.movement.from.text !== holder.movement.to.text;
  }
  return moves && !measured && timing.repeats === 1 ? timing : undefined;
}

/** A track's two ends are all that it adds to an animation that has its timing. */
function endsOf(track: Track): Keyframe[] {
  const holder = track.lanes[0].holders[1];
  const { from, to } =
    !track.property.parts && holder && 'movement' in holder ? holder.movement : trace(track, 0, 0)[0];
  return [from, to].flatMap(({ text, live }, offset) => (live ? [] : { offset, [track.property.key!]: text }));
}

/** Properties that can play off the main thread would lose that beside one that cannot. */
const canShare = (a: Track, b: Track): boolean =>
  a.busyFrom === b.busyFrom &&
  a.busyUntil === b.busyUntil &&
  COMPOSITED.test(a.property.name) === COMPOSITED.test(b.property.name);

/** Has one track stand for each set that can share an animation. They can then only be dropped together. */
export function shareAnimations(tracks: Track[]): Track[] {
  const sets: Track[][] = [];
  // A timing belongs to one effect on one target.
  const setsByKey = new Map<Timing | Element | Track, Track[][]>();
  for (const track of tracks) {
    const pace = paceOf(track);
    const key = pace === 'still' ? track.target : (pace ?? track);
    const set = setsByKey.get(key)?.find(([lead]) => pace === 'still' || canShare(lead, track));
    if (set) set.push(track);
    else {
      sets.push([track]);
      addTo(setsByKey, key, sets.at(-1)!);
    }
  }
  return sets.map(([lead, ...others]) => (others.length ? { ...lead, alongside: others.flatMap(endsOf) } : lead));
}
