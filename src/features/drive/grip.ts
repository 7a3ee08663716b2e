import { Renderer, undisturbed } from '../../core/renderer/index.js';
import { lengthOf } from './follower.js';
import type { Axis, Hookup } from './input.js';

/** Less movement than this, in pixels, is no guide to how far a drag should go. */
const LEAST = 20;

/** How many targets are looked at. */
const SAMPLE = 30;

/**
 * How many pixels of dragging make the whole timeline, with a sign. What is grabbed stays under the pointer, as far as
 * it moves evenly up to the next stop. Where nothing moves along the axis, the source's box is the whole.
 */
export function reachOfDrag({ clip, source, follower }: Hookup, axis: Axis, grabbed: EventTarget[]): number {
  const { width, height } = source!.getBoundingClientRect();
  const whole = axis === 'y' ? height : getComputedStyle(source!).direction === 'rtl' ? -width : width;
  const tracks = (clip.timeline?.tracks ?? []).filter(({ property }) => !property.acts && !property.pseudo);
  const targets = [...new Set(tracks.map(({ target }) => target))];
  const held = targets.filter((target) => grabbed.includes(target));
  const looked = (held.length ? held : targets).slice(0, SAMPLE);

  const stops = follower.stops.length ? follower.stops : [0, 1];
  const ahead = stops.findIndex((stop) => stop > follower.progress + 1e-9);
  const next = ahead > 0 ? ahead : stops.length - 1;
  const [from, to] = [stops[next - 1], stops[next]];
  let moves: number[] = [];
  undisturbed(tracks, () => {
    const renderer = new Renderer(tracks);
    // Just inside the stops, so that a jump there does not count.
    const [before, after] = [from + 1e-4 * (to - from), to - 1e-4 * (to - from)].map((part) => {
      const duration = lengthOf(clip);
      renderer.show(
        { time: (clip.rate < 0 ? 1 - part : part) * duration, rate: 0, now: 0, duration, loop: false },
        true,
      );
      return looked.map((target) => target.getBoundingClientRect()[axis]);
    });
    renderer.dispose();
    moves = after.map((place, index) => place - before[index]);
  });
  const longest = moves.reduce((most, move) => (Math.abs(move) > Math.abs(most) ? move : most), 0);
  return Math.abs(longest) < LEAST ? whole : longest / (to - from);
}
