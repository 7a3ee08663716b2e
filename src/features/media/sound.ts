import type { Playback } from '../../core/playback/playback.js';

/** A clip's sound, as the reader sets it. */
export interface Sound {
  level: number;
  muted: boolean;
  /** The media on the timeline that can be heard. */
  elements: Set<HTMLMediaElement>;
}

const sounds = new WeakMap<Playback, Sound>();

/** What each element's volume is made of. */
const mixes = new WeakMap<HTMLMediaElement, { own: number; animated?: number; sound?: Sound }>();

export function soundOf(playback: Playback): Sound {
  if (!sounds.has(playback)) sounds.set(playback, { level: 1, muted: false, elements: new Set() });
  return sounds.get(playback)!;
}

export function mixOf(media: HTMLMediaElement): NonNullable<ReturnType<typeof mixes.get>> {
  if (!mixes.has(media)) mixes.set(media, { own: media.volume });
  return mixes.get(media)!;
}

/** The volume that the timeline asks for, times the reader's. */
export function applyVolume(media: HTMLMediaElement): void {
  const { own, animated = own, sound } = mixOf(media);
  media.volume = Math.min(Math.max(animated, 0), 1) * (sound?.level ?? 1);
}

export function setSound(playback: Playback, change: Partial<Sound>): void {
  const sound = Object.assign(soundOf(playback), change);
  for (const media of sound.elements) {
    media.muted = sound.muted;
    applyVolume(media);
  }
  playback.refresh();
}
