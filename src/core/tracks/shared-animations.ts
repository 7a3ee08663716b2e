import { COMPOSITED } from '../renderer/window.js';
import type { Timing } from '../timeline/timing.js';
import { trace } from './trace.js';
import type { Track } from './track.js';

/** The timing of a track that is one plain movement, and nothing else. */
function soleTiming({ lanes, property, composite, measured }: Track): Timing | undefined {
  if (property.output || measured || composite !== 'replace') return;
  let [timing, moves]: [Timing | undefined, boolean] = [undefined, false];
  for (const { holders, starts } of lanes) {
    if (holders.length === 1) continue;
    const holder = holders[1]!;
    if (
      holders.length > 2 ||
      starts[1] > -Infinity ||
      !('movement' in holder) ||
      holder.timing !== (timing ??= holder.timing)
    )
      return;
    moves ||= holder.movement.from.text !== holder.movement.to.text;
  }
  return moves && timing!.repeats === 1 ? timing : undefined;
}

function merged([lead, ...twins]: Track[]): Track {
  if (!twins.length) return lead;
  // Each is one movement with the lead's timing, so its two ends are all that it adds.
  const alongside = twins.flatMap((track) => {
    const holder = track.lanes[0].holders[1]!;
    const { from, to } = !track.property.parts && 'movement' in holder ? holder.movement : trace(track, 0, 0)[0];
    return [from, to].flatMap(({ text, live }, offset) => (live ? [] : { offset, [track.property.key!]: text }));
  });
  return { ...lead, alongside };
}

/**
 * Has one animation draw all the properties that one effect alone moves on a target. The browser's cost is by the
 * animation. Those that can play off the main thread stay apart from those that cannot.
 */
export function shareAnimations(tracks: Track[]): Track[] {
  const groups = new Map<Timing | Track, Track[][]>();
  const isTwin = (a: Track, b: Track): boolean =>
    a.busyFrom === b.busyFrom &&
    a.busyUntil === b.busyUntil &&
    COMPOSITED.test(a.property.name) === COMPOSITED.test(b.property.name);
  const all: Track[][] = [];
  for (const track of tracks) {
    // A timing belongs to one effect on one target.
    const key = soleTiming(track) ?? track;
    const known = groups.get(key) ?? [];
    const group = known.find(([lead]) => isTwin(lead, track));
    if (group) group.push(track);
    else {
      all.push([track]);
      groups.set(key, [...known, all.at(-1)!]);
    }
  }
  return all.map(merged);
}
