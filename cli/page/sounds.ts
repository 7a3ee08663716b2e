/** Reads from a timeline what is to be heard. */
import { mixAt, stillFor, stretchOfLane, type Track } from '../../src/core/tracks/index.js';
import type { Levels, SoundSource, SoundStretch } from './protocol.js';

/** A level that moves is read this often, in milliseconds. */
const GRAIN = 10;

const PAST_THE_EDGE = 1e-3;

function stretchesOf({ lanes }: Track, until: number): SoundStretch[] {
  const stretches: SoundStretch[] = [];
  for (let time = 0; time < until;) {
    const { from, to, progress, slope, end } = stretchOfLane(lanes[0], time + PAST_THE_EDGE);
    const length = Number(to.text) - Number(from.text);
    const stop = Math.min(Math.max(end, time + 1), until);
    if (slope)
      stretches.push({
        start: time,
        end: stop,
        position: (Number(from.text) + length * progress) / 1000,
        pace: length * slope,
      });
    time = stop;
  }
  return stretches;
}

function levelsOf(track: Track, until: number): Levels {
  const levels: Levels = [];
  for (let time = 0; time <= until + GRAIN;) {
    const level = Number(mixAt(track, time));
    const still = Math.min(stillFor(track, { time, rate: 1 }), until);
    levels.push([time, level]);
    if (still > GRAIN) levels.push([time + still - PAST_THE_EDGE, level]);
    time += Math.max(still, GRAIN);
  }
  return levels;
}

function hasSound(media: HTMLMediaElement): boolean {
  try {
    return (media as HTMLMediaElement & { captureStream(): MediaStream }).captureStream().getAudioTracks().length > 0;
  } catch {
    // Another site's file does not say.
    return true;
  }
}

export function soundsIn(tracks: Track[], until: number): SoundSource[] {
  return tracks.flatMap((track) => {
    const media = track.target as HTMLMediaElement;
    if (track.property.name !== 'media' || media.defaultMuted) return [];
    const [volume, pan] = ['volume', 'pan']
      .map((name) => tracks.find(({ target, property }) => target === media && property.name === name))
      .map((level) => level && levelsOf(level, until));
    return {
      src: media.currentSrc,
      hasSound: hasSound(media),
      stretches: stretchesOf(track, until),
      volume: volume ?? [[0, media.volume]],
      pan,
    };
  });
}
