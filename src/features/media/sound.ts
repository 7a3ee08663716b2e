import type { Playback } from '../../core/playback/index.js';

type Audible = Pick<HTMLMediaElement, 'volume' | 'muted'>;

/** A clip's sound, as the reader sets it. */
export interface Sound {
  level: number;
  muted: boolean;
  /** The media on the timeline that can be heard. */
  elements: Set<Audible>;
}

const sounds = new WeakMap<Playback, Sound>();

/** What each element's volume is made of. */
const mixes = new WeakMap<Audible, { own: number; animated?: number; sound?: Sound }>();

export function soundOf(playback: Playback): Sound {
  if (!sounds.has(playback)) sounds.set(playback, { level: 1, muted: false, elements: new Set() });
  return sounds.get(playback)!;
}

export function mixOf(media: Audible): NonNullable<ReturnType<typeof mixes.get>> {
  if (!mixes.has(media)) mixes.set(media, { own: media.volume });
  return mixes.get(media)!;
}

/** The volume that the timeline asks for, times the reader's. */
export function applyVolume(media: Audible): void {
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

/** Makes sound that script plays follow the reader's volume, until `signal` aborts. Returns the volume as it is now. */
export function followVolume(playback: Playback, setVolume: (volume: number) => void, signal: AbortSignal): number {
  const sound = soundOf(playback);
  const heard = (): number => (sound.muted ? 0 : sound.level);
  const source = {
    muted: sound.muted,
    get volume(): number {
      return heard();
    },
    set volume(_mixed) {
      setVolume(heard());
    },
  };
  sound.elements.add(source);
  signal.addEventListener('abort', () => sound.elements.delete(source));
  playback.refresh();
  return heard();
}
