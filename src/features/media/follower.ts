import type { Playback } from '../../core/playback/index.js';
import { applyVolume, mixOf, setSound, soundOf } from './sound.js';

/** Where an element should be, in seconds, and how fast that moves for each unit of the clip's rate. */
export type Wanted = (time: number) => [position: number, pace: number];

/** Drift past this many seconds is mended by a seek. Less is made up by playing a little faster or slower. */
const FAR = 0.3;
const NEAR = 0.015;

/** At a frame's very start, rounding often shows the one before. */
const INTO_FRAME = 0.001;

/** A clip that has waited this long for its media goes on without. */
const PATIENCE = 15_000;

const followed = new WeakMap<HTMLMediaElement, number>();

/** From a server with no Range support, a browser can seek only to the start, or in what it has. Any other seek lands elsewhere. */
function canSeek({ readyState, seekable }: HTMLMediaElement, position: number): boolean {
  const holds = (_: unknown, index: number): boolean =>
    seekable.start(index) - NEAR <= position && position <= seekable.end(index) + NEAR;
  return !readyState || !position || Array.from({ length: seekable.length }).some(holds);
}

/** How many seconds an element may be off before it is made to seek. */
function allowedDrift({ paused }: HTMLMediaElement, canPlay: boolean, rate: number): number {
  if (!canPlay) return INTO_FRAME / 2;
  return paused ? 3 * NEAR : FAR * Math.max(rate, 1);
}

/**
 * Keeps a media element with a playback, until `signal` aborts. The clip is the clock: it waits only for data.
 * @param cannotSeek Is told whenever the element is out of step and must play on from where it is.
 */
export function follow(
  media: HTMLMediaElement,
  wanted: Wanted,
  playback: Playback,
  host: Element,
  cannotSeek: () => void,
  signal: AbortSignal,
): void {
  const sound = soundOf(playback);
  let release: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout>;
  let gaveUp = false;
  let isBlocked = false;
  let isSyncing = false;

  function giveUp(): void {
    gaveUp = true;
    sync();
  }

  function unblock(): void {
    isBlocked = false;
    setSound(playback, { muted: false });
  }

  function hold(waits: boolean): void {
    if (waits === !!release) return;
    const letGo = release;
    clearTimeout(timer);
    if (waits) timer = setTimeout(giveUp, PATIENCE);
    release = waits ? playback.hold() : undefined;
    letGo?.();
  }

  function start(): void {
    const wasMuted = media.muted;
    media.play().catch((error: DOMException) => {
      if (error.name !== 'NotAllowedError') return;
      // The picture may play without sound. If not even that, it is stepped along.
      if (wasMuted) isBlocked = true;
      else setSound(playback, { muted: true });
      host.addEventListener('click', unblock, { once: true, signal });
    });
  }

  function sync(): void {
    if (isSyncing || signal.aborted) return;
    isSyncing = true;
    const [at, pace] = wanted(playback.time);
    const position = Math.min(at + (playback.paused && at ? INTO_FRAME : 0), media.duration || Infinity);
    const runs = !playback.paused && pace * playback.rate > 0 && at < media.duration;
    const rate = pace * playback.rate;
    const canPlay = runs && !isBlocked && rate >= 0.07 && rate <= 16;
    const isStuck = !canSeek(media, position);
    const drift = isStuck ? 0 : media.currentTime - position;
    if (isStuck && Math.abs(media.currentTime - position) > FAR) cannotSeek();
    const allowed = allowedDrift(media, canPlay, rate);
    const awaitsLastStep = media.seeking && !canPlay && playback.speed;
    if (Math.abs(drift) > allowed && !awaitsLastStep) media.currentTime = position;
    if (media.readyState >= media.HAVE_FUTURE_DATA) gaveUp = false;
    hold(canPlay && !gaveUp && !media.error && (media.seeking || media.readyState < media.HAVE_FUTURE_DATA));
    if (canPlay && playback.speed) {
      const catchUp = Math.abs(drift) < NEAR || media.paused ? 0 : Math.min(Math.max(-drift * 4, -rate / 3), rate / 3);
      if (media.playbackRate !== rate + catchUp) media.playbackRate = Math.min(Math.max(rate + catchUp, 0.0625), 16);
      if (media.paused && !media.ended) start();
    } else if (!media.paused) media.pause();
    isSyncing = false;
  }

  if (!media.defaultMuted) {
    sound.elements.add(media);
    mixOf(media).sound = sound;
    media.muted ||= sound.muted;
    applyVolume(media);
  }
  // Playback is in the middle of a change when it tells its observers, so holding must wait for the end of that.
  const observer = (): void => queueMicrotask(sync);
  playback.watch(observer, signal);
  for (const type of ['waiting', 'canplay', 'playing', 'seeked', 'error'])
    media.addEventListener(type, sync, { signal });
  signal.addEventListener('abort', () => {
    sound.elements.delete(media);
    clearTimeout(timer);
    release?.();
    // A recompile takes it up again at once, and should not make it stutter.
    queueMicrotask(() => !followed.get(media) && media.pause());
    followed.set(media, followed.get(media)! - 1);
  });
  followed.set(media, (followed.get(media) ?? 0) + 1);
}
