/** The keyframes of one track, as CSS has them. They are the renderer's own. */
import { toFrames } from '../../src/core/renderer/index.js';
import { mixAt, trace, type Track } from '../../src/core/tracks/index.js';
import { easingOf, type Points } from './css-easing.js';

/** A value that the browser cannot blend gets one keyframe in this many milliseconds. */
const FRAME = 1000 / 60;

/** Keyframes at one percentage would be merged, so a jump takes this much. */
const GAP = 0.001;

/** Down, so that a jump never comes after its time. */
const percent = (value: number): number => Math.floor(value * 1e4 + 1e-6) / 1e4;

type Stop = [at: number, value: string, easing?: string];

/** For an easing that keeps one level, or for none. */
function restingStops(from: Stop, to: Stop, points: Points): Stop[] {
  const level = points[0]?.[0];
  const rest = [from, to][level]?.[1];
  if (rest) return [from, to].map(([at]) => [at, rest]);
  return [[from[0], from[1], points[0] && easingOf(points, 1)], to];
}

/**
 * The renderer folds the waiting before and after a movement into its easing. Here that gets keyframes, so that staggered
 * targets have the very same easing, which compresses to nearly nothing.
 */
function stopsOf([from, to]: Stop[], length: number): Stop[] {
  const written = Array.from(from[2]?.matchAll(/([^ ,(]+) ([^ ,%]+)%/g) ?? []);
  const points: Points = written.map(([, level, at]) => [
    Number(level),
    from[0] + (Number(at) * (to[0] - from[0])) / 100,
  ]);
  const first = Math.max(points.findIndex(([level]) => level !== 0) - 1, 0);
  const moving = points.slice(first, points.findLastIndex(([level]) => level !== 1) + 2);
  if (points.every(([level]) => level === points[0][0])) return restingStops(from, to, points);
  const start = moving[0][1];
  const end = moving.at(-1)![1];
  const easing = end > start ? easingOf(moving, (length * (end - start)) / 100) : undefined;
  return [[from[0], from[1]], [start, from[1], easing], [end, to[1]], to];
}

export function blendedStops(track: Track, start: number, length: number, repeats: boolean): [Stop[], string] {
  const key = track.property.key!;
  // Only a first or a last keyframe could leave a value to the page.
  const spans = trace(track, start, start + length).map((span) => ({
    ...span,
    from: { text: span.from.text },
    to: { text: span.to.text },
  }));
  const { keyframes, easing } = toFrames(key, repeats ? spans.slice(0, -1) : spans, start, length);
  const ends = keyframes.map((frame, index): Stop => [
    frame.offset! * 100,
    `${frame[key]}`,
    index % 2 ? undefined : (frame.easing ?? easing),
  ]);
  const stops = ends
    .flatMap((_, index) => (index % 2 ? [] : stopsOf(ends.slice(index, index + 2), length)))
    .map(([at, value, own], index, all): Stop => [percent(at), value, value === all[index + 1]?.[1] ? undefined : own]);
  // A keyframe says nothing between two with its value, nor where the next has its value and its time.
  const isNeeded = ([at, value]: Stop, index: number): boolean =>
    value !== stops[index + 1]?.[1] ||
    (at !== stops[index + 1][0] && !(value === stops[index - 1]?.[1] && stops[index - 1][0] < at));
  const distinct = stops.filter(isNeeded);
  for (let index = distinct.length - 2; index >= 0; index--)
    distinct[index][0] = Math.min(distinct[index][0], distinct[index + 1][0] - GAP);
  const first = Math.max(
    distinct.findLastIndex(([at]) => at <= 0),
    0,
  );
  distinct[first][0] = 0;
  return [distinct.slice(first), 'linear'];
}

export function sampledStops(track: Track, start: number, length: number): [Stop[], string] {
  const count = Math.ceil(length / FRAME);
  const stops = Array.from({ length: count + 1 }, (_, sample): Stop => {
    return [percent((100 * sample) / count), mixAt(track, start + (length * sample) / count) || 'initial'];
  });
  return [stops.filter(([at, value], index) => at === 100 || value !== stops[index - 1]?.[1]), 'step-end'];
}
