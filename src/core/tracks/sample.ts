import { mixText } from '../properties/index.js';
import { HAIR } from '../timeline/index.js';
import { restingValue, spanAt, stretchOfLane } from './lane.js';
import type { Track } from './track.js';

/** How long a track keeps its value, in the direction of travel. It is 0 while it moves. */
export function stillFor({ lanes }: Track, { time, rate }: { time: number; rate: number }): number {
  let least = Infinity;
  for (const lane of lanes) {
    const { start, end, slope } = stretchOfLane(lane, time + 1e-6);
    least = Math.min(least, slope ? 0 : Math.max(rate < 0 ? time - start : end - time, 0));
  }
  return least;
}

/** The value at `time` of a track that the browser cannot blend. */
export function mixAt({ lanes }: Track, time: number, mix = mixText): string {
  // A run that repeats never stands at its end. Its last hair of time shows that, with no letter or digit short.
  const span = spanAt(lanes[0], time, time + 1.5 * HAIR);
  const value = restingValue(span) ?? (span.last === 1 && span.first > 0.99 ? span.to : undefined);
  return value ? (value.rest ?? value.text) : mix(span.from.text, span.to.text, span.first);
}
