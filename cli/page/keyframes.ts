/** Writes a compiled timeline as CSS animations. The keyframes are the renderer's own. */
import type { Clip } from '../../src/core/playback/index.js';
import { kebabCase } from '../../src/core/problems/index.js';
import { toFrames } from '../../src/core/renderer/index.js';
import { mixAt, outermostSpan, trace, type Timeline, type Track } from '../../src/core/tracks/index.js';
import type { CssAnimation, Play } from './protocol.js';

/** A value that the browser cannot blend gets one keyframe in this many milliseconds. */
const FRAME = 1000 / 60;

/** Keyframes at one percentage would be merged, so a jump takes this much. */
const GAP = 0.001;

/** Parts that repeat must come round together within this time. */
const LONGEST_ROUND = 120_000;

/** Down, so that a jump never comes after its time. */
const percent = (value: number): number => Math.floor(value * 1e4 + 1e-6) / 1e4;

const short = (value: number): string => `${+value.toFixed(4)}`.replace(/^(-?)0\./, '$1.');

type Stop = [at: number, value: string, easing?: string];

type Points = [level: number, at: number][];

/** Many easings are cubic polynomials, which a Bézier curve says exactly, and far more briefly. */
function cubicThrough(points: Points): string | undefined {
  const inner = points.slice(1, -1).map(([level, x]) => [3 * x * (1 - x) ** 2, 3 * x * x * (1 - x), level - x ** 3]);
  const sumOf = (i: number, j: number): number => inner.reduce((sum, terms) => sum + terms[i] * terms[j], 0);
  const divisor = sumOf(0, 0) * sumOf(1, 1) - sumOf(0, 1) ** 2;
  const [a, b] = [0, 1].map(
    (own) => (sumOf(own, 2) * sumOf(1 - own, 1 - own) - sumOf(1 - own, 2) * sumOf(0, 1)) / divisor,
  );
  const isExact =
    inner.length > 8 && inner.every(([early, late, rest]) => Math.abs(a * early + b * late - rest) < 1e-4);
  return isExact && !points[0][0] && points.at(-1)![0] === 1
    ? `cubic-bezier(.3333,${short(a)},.6667,${short(b)})`
    : undefined;
}

/** @param length How long it takes, in milliseconds. Each point is placed to a tenth of one. */
function easingOf(points: Points, length: number): string | undefined {
  const [start, end] = [points[0][1], points.at(-1)![1]];
  const digits = Math.max(Math.ceil(Math.log10(length / 10)), 0);
  const own: Points = points.map(([level, at]) => [level, +((at - start) / (end - start)).toFixed(6)]);
  const stops = own.map(([level, part]) => `${short(level)} ${short(+(100 * part).toFixed(digits))}%`);
  return `${stops}` === '0 0%,1 100%' ? undefined : (cubicThrough(own) ?? `linear(${stops})`);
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
  if (points.every(([level]) => level === points[0][0])) {
    const rests = points[0]?.[0];
    const still = rests === 0 ? from[1] : rests === 1 ? to[1] : undefined;
    return still
      ? [
          [from[0], still],
          [to[0], still],
        ]
      : [[from[0], from[1], points[0] && easingOf(points, 1)], to];
  }
  const [start, end] = [moving[0][1], moving.at(-1)![1]];
  const easing = end > start ? easingOf(moving, (length * (end - start)) / 100) : undefined;
  return [[from[0], from[1]], [start, from[1], easing], [end, to[1]], to];
}

function blendedStops(track: Track, start: number, length: number, repeats: boolean): [Stop[], string] {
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

function sampledStops(track: Track, start: number, length: number): [Stop[], string] {
  const count = Math.ceil(length / FRAME);
  const stops = Array.from({ length: count + 1 }, (_, sample): Stop => {
    return [percent((100 * sample) / count), mixAt(track, start + (length * sample) / count) || 'initial'];
  });
  return [stops.filter(([at, value], index) => at === 100 || value !== stops[index - 1]?.[1]), 'step-end'];
}

function animationOf(track: Track, start: number, length: number, repeats: boolean): CssAnimation {
  const { key, output } = track.property;
  const name = key!.startsWith('--')
    ? key
    : kebabCase(key!)
        .replace(/^css-/, '')
        .replace(/^webkit-/, '-$&');
  const [stops, easing] = output ? sampledStops(track, start, length) : blendedStops(track, start, length, repeats);
  const keyframes = stops.map(
    ([at, value, own]) => `${short(at)}%{${name}:${value}${own ? `;animation-timing-function:${own}` : ''}}`,
  );
  return {
    keyframes: keyframes.join(''),
    duration: length,
    easing,
    delay: start,
    repeats,
    fill: repeats ? 'none' : track.busyUntil <= start + length ? 'backwards' : 'both',
    composition: track.composite,
  };
}

const divisorOf = (a: number, b: number): number => (b ? divisorOf(b, a % b) : a);

/** The time from which an endless track only repeats, and how long one round of it is. It is 0 for a track that ends. */
export function roundOf(track: Track, { settled }: Timeline): [from: number, length: number] | undefined {
  const { lanes } = track;
  const moving = lanes.filter(({ holders }) => holders.some((holder) => holder?.timing.repeats === Infinity));
  const edges = lanes.flatMap((lane) =>
    moving.includes(lane)
      ? [...lane.starts, ...lane.holders.map((holder) => holder?.timing.start ?? 0)]
      : outermostSpan(lane, Infinity).start,
  );
  if (!track.periodOf || !moving.length) return [Math.max(settled, ...edges.filter(isFinite)), 0];
  const from = Math.max(0, ...edges.filter(isFinite));
  const lengths = moving.flatMap((lane) => track.periodOf!([lane], from, from + 1e9)?.length ?? []);
  const whole = lengths.map(Math.round).reduce((a, b) => (a * b) / divisorOf(a, b), 1);
  if (new Set(lengths).size <= 1) return [from, lengths[0] ?? 0];
  return whole <= LONGEST_ROUND ? [from, whole] : undefined;
}

function animationsOf(track: Track, timeline: Timeline, loops: boolean): CssAnimation[] {
  if (isFinite(timeline.duration)) return [animationOf(track, 0, timeline.duration || 1, loops && !!timeline.duration)];
  const [from, length] = roundOf(track, timeline) ?? [timeline.settled, 0];
  if (!length) return [animationOf(track, 0, from || 1, false)];
  const lead: CssAnimation[] = from ? [{ ...animationOf(track, 0, from, false), fill: 'backwards' }] : [];
  return [...lead, animationOf(track, from, length, true)];
}

export const isCss = ({ property: { key, output } }: Track): boolean =>
  // Firefox does not animate `display`, and nothing animates on an element that starts without one.
  !!key && key !== 'display' && (!output || output === 'samples');

export function playsOf({ timeline, rate, playback, definition }: Clip, plays: boolean): Play[] {
  if (!timeline) return [];
  const { duration } = timeline;
  const [speed, isBackwards] = [Math.abs(rate) || 1, rate < 0 && isFinite(duration)];
  const poster = timeline.poster?.() ?? (isBackwards ? 0 : isFinite(duration) ? duration : 0);
  // At its very end, a loop is at its start again.
  const elapsed = Math.min(isBackwards ? duration - poster : poster, playback.loop ? duration - 0.01 : Infinity);
  return timeline.tracks.filter(isCss).map((track) => ({
    target: track.target,
    pseudo: track.property.pseudo ?? '',
    isBackwards,
    isPaused: !plays || !rate,
    poster: elapsed / speed,
    ignoresReducedMotion: definition?.motion?.trim().toLowerCase() === 'always',
    animations: animationsOf(track, timeline, playback.loop).map((animation) => ({
      ...animation,
      duration: animation.duration / speed,
      delay: animation.delay / speed,
      fill: isBackwards ? 'both' : animation.fill,
    })),
  }));
}
