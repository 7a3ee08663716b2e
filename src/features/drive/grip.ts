import { Clip } from '../../core/playback/index.js';
import { Renderer, undisturbed } from '../../core/renderer/index.js';
import { overlap, roomOf } from '../../core/scene/index.js';
import type { Track } from '../../core/tracks/index.js';
import { lengthOf } from './follower.js';
import type { Axis, Hookup } from './input.js';

/** Less movement than this, in pixels, is no guide to how far a drag should go. */
const LEAST = 20;

/** How many targets are looked at. */
const SAMPLE = 30;

/** How many places are tried, to bring something into sight. */
const MOST_TRIED = 40;

const harmlessTracks = ({ timeline }: Clip): Track[] =>
  (timeline?.tracks ?? []).filter(({ property }) => !property.acts && !property.pseudo);

/** Reads the page as it would be at some times of a clip. */
function tryOut<Result>(clip: Clip, times: number[], read: () => Result): Result[] {
  const tracks = harmlessTracks(clip);
  let results: Result[] = [];
  undisturbed(tracks, () => {
    const renderer = new Renderer(tracks);
    results = times.map((time) => {
      renderer.show({ time, rate: 0, now: 0, duration: lengthOf(clip), loop: false }, true);
      return read();
    });
    renderer.dispose();
  });
  return results;
}

/**
 * How many pixels of dragging make the whole timeline, with a sign. What is grabbed stays under the pointer, as far as
 * it moves evenly up to the next stop. Where nothing moves along the axis, the source's box is the whole.
 */
export function reachOfDrag({ clip, source, follower }: Hookup, axis: Axis, grabbed: Element[]): number {
  const { width, height } = source!.getBoundingClientRect();
  const whole = axis === 'y' ? height : getComputedStyle(source!).direction === 'rtl' ? -width : width;
  const targets = [...new Set(harmlessTracks(clip).map(({ target }) => target))];
  const held = targets.filter((target) => grabbed.some((element) => target.contains(element)));
  const looked = (held.length ? held : targets).slice(0, SAMPLE);

  const stops = follower.stops.length ? follower.stops : [0, 1];
  const ahead = stops.findIndex((stop) => stop > follower.progress + 1e-9);
  const next = ahead > 0 ? ahead : stops.length - 1;
  const from = stops[next - 1];
  const to = stops[next];
  // Just inside the stops, so that a jump there does not count.
  const [before, after] = tryOut(
    clip,
    [from + 1e-4 * (to - from), to - 1e-4 * (to - from)].map((part) => follower.timeAt(part)),
    () => looked.map((target) => target.getBoundingClientRect()[axis]),
  );
  const longest = after
    .map((place, index) => place - before[index])
    .reduce((most, move) => (Math.abs(move) > Math.abs(most) ? move : most), 0);
  return Math.abs(longest) < LEAST ? whole : longest / (to - from);
}

/** The nearest stop at which most of an element is inside the source, if that is more than now. */
export function placeThatShows({ clip, source, follower }: Hookup, element: Element): number | undefined {
  const stops =
    follower.stops.length && follower.stops.length <= MOST_TRIED
      ? follower.stops
      : Array.from({ length: MOST_TRIED + 1 }, (_, step) => follower.nearestStop(step / MOST_TRIED));
  const lap = follower.wraps ? Math.floor(follower.goal) : 0;
  const places = [
    follower.goal,
    ...stops.map((stop) => stop + lap).sort((a, b) => Math.abs(a - follower.goal) - Math.abs(b - follower.goal)),
  ];
  const areas = tryOut(
    clip,
    places.map((place) => follower.timeAt(place)),
    () => {
      const { width, height } = overlap(
        element.getBoundingClientRect(),
        overlap(source!.getBoundingClientRect(), roomOf(element)),
      );
      return width * height;
    },
  );
  const best = areas.findIndex((area) => area >= Math.max(...areas) * 0.99);
  return best ? places[best] : undefined;
}
