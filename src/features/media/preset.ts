import { originOf } from '../../core/definition/index.js';
import { watchShowing } from '../../core/playback/index.js';
import { blame, once, waitFor } from '../../core/problems/index.js';
import { arithmetic, known, type Property } from '../../core/properties/index.js';
import { customOutput, timeLeft, type Output } from '../../core/renderer/index.js';
import { isA, unwatched } from '../../core/scene/index.js';
import { parseLength, readPace } from '../../core/timeline/index.js';
import { stretchOfLane, type Track } from '../../core/tracks/index.js';
import type { Preset, Use } from '../presets/index.js';
import { follow, type Wanted } from './follower.js';
import { fault } from './messages.js';

type MediaUse = Use<{ 'start-from': string }>;

/** How long a clip waits to learn a file's length. If it comes later, the clip compiles again. */
const PATIENCE = 3000;

/** How often, in milliseconds of the clip, drift is checked. */
const CHECK = 120;

const EVENTS = ['loadedmetadata', 'error'];

const waits = new WeakMap<HTMLMediaElement, { src: string; done?: Promise<unknown> }>();

const hasFailed = (media: HTMLMediaElement): boolean => !!media.error || media.networkState === media.NETWORK_NO_SOURCE;

/** Waits while the length is on its way, and throws a fault if the file is missing. */
function mediaOf({ target: media, definition }: MediaUse): HTMLMediaElement {
  if (!isA(media, HTMLMediaElement)) throw fault('wrongTarget', media, 'a <video> or an <audio>');
  if (media.readyState && !media.error) return media;
  const src = media.src || (media.querySelector('source')?.src ?? '');
  if (waits.get(media)?.src !== src) {
    const wait: ReturnType<typeof waits.get> = { src };
    wait.done = new Promise((resolve) => {
      // A <source> fails before its element has looked for another.
      const hear = (): unknown =>
        setTimeout(() => {
          if (!media.readyState && !hasFailed(media)) return;
          if (wait.done) resolve(0);
          else originOf(definition).changed?.();
        });
      for (const type of EVENTS) media.addEventListener(type, hear, true);
      if (media.preload === 'none') unwatched(() => (media.preload = 'metadata'));
      setTimeout(resolve, src && !media.error ? PATIENCE : 0);
      // Until it has started, an element looks as if it had no source.
      setTimeout(hear, 100);
    }).then(() => (wait.done = undefined));
    waits.set(media, wait);
  }
  const { done } = waits.get(media)!;
  if (done) waitFor(done);
  if (hasFailed(media) || !src) throw fault('mediaMissing', src);
  return media;
}

const startOf = ({ options }: MediaUse): number => blame('options', () => parseLength(options['start-from']));

const wantedOf =
  ({ lanes }: Track): Wanted =>
  (time) => {
    const { from, to, progress, slope } = stretchOfLane(lanes[0], time + 1e-6);
    const start = Number(from.text);
    const length = Number(to.text) - Number(from.text);
    return [(start + length * progress) / 1000, length * slope];
  };

/** It draws nothing itself. It has playback wake, and so tell the follower, when the element may need steering. */
function outputOf(track: Track): Output {
  return {
    show(moment) {
      const { start, end, slope } = stretchOfLane(track.lanes[0], moment.time + 1e-6);
      const left = Math.min(moment.rate < 0 ? moment.time - start : end - moment.time, timeLeft(moment));
      return Math.max(slope ? Math.min(left, slope * moment.rate > 0 ? CHECK * Math.abs(moment.rate) : 0) : left, 0);
    },
    release() {},
    lift: () => () => {},
  };
}

export const mediaPreset: Preset<MediaUse['options']> = {
  options: { 'start-from': { type: 'string', default: '0' } },
  immutable: { easing: 'linear' },
  length(use) {
    const { duration } = mediaOf(use);
    return isFinite(duration) ? Math.max(duration * 1000 - startOf(use), 0) : 0;
  },
  changes(use) {
    const { survey, subject, definition } = use;
    const report = once(use.report);
    const element = mediaOf(use);
    const start = startOf(use);
    let wanted: Wanted | undefined;
    const property: Property = {
      ...arithmetic,
      name: 'media',
      acts: true,
      reachesOffScreen: true,
      own: () => known([{ text: `${start}` }]),
      equals: () => known(false),
      output: customOutput((track) => {
        wanted = wantedOf(track);
        return outputOf(track);
      }),
    };
    let clip = subject.item!;
    while (clip.parent) clip = clip.parent.item;
    const { element: host } = originOf(clip.definition);
    const cannotSeek = (): void => report(fault('cannotSeek', element.currentSrc), definition);
    // Of several effects on one element, only the first gets the track, and so only that one follows.
    watchShowing(survey, (playback, signal) => wanted && follow(element, wanted, playback, host, cannotSeek, signal));
    const end = start + (definition.duration ? readPace(definition)(subject).duration! : mediaPreset.length!(use)!);
    return [{ property, from: { text: `${start}`, sign: 0 }, to: { text: `${end}`, sign: 0 }, composite: 'replace' }];
  },
};
