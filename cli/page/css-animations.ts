/** Writes a compiled timeline as CSS animations. */
import type { Clip } from '../../src/core/playback/index.js';
import { kebabCase } from '../../src/core/problems/index.js';
import { outermostSpan, type Timeline, type Track } from '../../src/core/tracks/index.js';
import { short } from './css-easing.js';
import { blendedStops, sampledStops } from './css-stops.js';
import type { CssAnimation, Play } from './protocol.js';

/** Parts that repeat must come round together within this time. */
const LONGEST_ROUND = 120_000;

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
  // A track that lets go by its end needs no fill after it.
  const fill = track.busyUntil <= start + length ? 'backwards' : 'both';
  return {
    keyframes: keyframes.join(''),
    duration: length,
    easing,
    delay: start,
    repeats,
    fill: repeats ? 'none' : fill,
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
  const speed = Math.abs(rate) || 1;
  const isBackwards = rate < 0 && isFinite(duration);
  const poster = timeline.poster?.() ?? (!isBackwards && isFinite(duration) ? duration : 0);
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
