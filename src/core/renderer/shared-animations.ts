/** The browser's cost is by the animation, so tracks that move in step on one target share one. */
import { COMPOSITED } from '../properties/index.js';
import type { Timing } from '../timeline/index.js';
import { isStillLane, trace, type Lane, type Track } from '../tracks/index.js';
import { addTo } from '../values/index.js';

/** The one timing of a lane that makes one plain movement, and holds its ends before and after. */
function timingOf({ holders, starts }: Lane): Timing | undefined {
  const holder = holders[1];
  if (holders.length === 2 && !holders[0] && starts[1] === -Infinity && holder && 'movement' in holder)
    return holder.timing;
}

function moves({ holders: [, holder] }: Lane): boolean {
  return !!holder && 'movement' in holder && holder.movement.from.text !== holder.movement.to.text;
}

/** A lane that stands for the whole track, if the track is that simple: it stands still, or makes one plain movement. */
export function leadingLane({ lanes, property, composite, measured }: Track): Lane | undefined {
  if (property.output || property.pseudo || composite !== 'replace' || measured) return;
  if (lanes.every(isStillLane)) return lanes[0];
  const lead = lanes.find(moves);
  const timing = lead && timingOf(lead);
  if (timing?.repeats === 1 && lanes.every((lane) => isStillLane(lane) || timingOf(lane) === timing)) return lead;
}

/** Properties that can play off the main thread would lose that beside one that cannot. */
const canShare = (a: Track, b: Track): boolean =>
  a.busyFrom === b.busyFrom &&
  a.busyUntil === b.busyUntil &&
  COMPOSITED.test(a.property.name) === COMPOSITED.test(b.property.name);

/** Sorts tracks into the sets that can share an animation. */
export function sharingSets(tracks: Track[]): Track[][] {
  const sets: Track[][] = [];
  // A timing belongs to one effect on one target.
  const setsByPace = new Map<Timing | Element, Track[][]>();
  for (const track of tracks) {
    const lane = leadingLane(track);
    const pace = lane && (timingOf(lane) ?? track.target);
    const set = pace && setsByPace.get(pace)?.find(([lead]) => lead.target === track.target && canShare(lead, track));
    if (set) set.push(track);
    else {
      sets.push([track]);
      if (pace) addTo(setsByPace, pace, sets.at(-1)!);
    }
  }
  return sets;
}

/** Copies of a track have its very base. So this holds the set that each was last in, and what that came to. */
const recent = new WeakMap<Lane['base'], [tracks: Track[], keyframes: Keyframe[]]>();

const isCopy = (a: Track, b?: Track): boolean => a.property === b?.property && a.lanes[0].base === b.lanes[0].base;

/** The two ends of a set of simple tracks. Copies of one set get the very same list. */
export function endsOf(tracks: Track[]): Keyframe[] {
  const [earlier, known] = recent.get(tracks[0].lanes[0].base) ?? [];
  if (earlier?.length === tracks.length && tracks.every((track, index) => isCopy(track, earlier[index]))) return known!;
  const ends: Keyframe[] = [{ offset: 0 }, { offset: 1 }];
  for (const track of tracks) {
    const [{ from, to }] = trace(track, 0, 0);
    // A value that is left out is the target's own, and follows that when it changes.
    for (const [index, { text, live }] of [from, to].entries()) if (!live) ends[index][track.property.key!] = text;
  }
  const keyframes = ends.filter((end) => Object.keys(end).length > 1);
  recent.set(tracks[0].lanes[0].base, [tracks, keyframes]);
  return keyframes;
}
