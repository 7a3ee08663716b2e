import { scripted, type Assigner } from '../../core/properties/index.js';
import { isA } from '../../core/scene/index.js';
import { parseNumber } from '../../core/values/index.js';
import { fault } from './messages.js';
import { applyVolume, mixOf } from './sound.js';

let context: AudioContext | undefined;

/** An element can be routed through Web Audio only once, and for good. */
const panners = new WeakMap<HTMLMediaElement, StereoPannerNode>();

function setPan(media: HTMLMediaElement, pan: number): void {
  if (!pan && !panners.has(media)) return;
  const audio = (context ??= new AudioContext());
  if (!panners.has(media)) {
    panners.set(media, audio.createMediaElementSource(media).connect(audio.createStereoPanner()) as StereoPannerNode);
    panners.get(media)!.connect(audio.destination);
    // It starts only once the reader has allowed sound.
    for (const type of ['play', 'volumechange']) media.addEventListener(type, () => void audio.resume());
  }
  panners.get(media)!.pan.value = Math.min(Math.max(pan, -1), 1);
}

function setVolume(media: HTMLMediaElement, text?: string): void {
  mixOf(media).animated = text === undefined ? text : Number(text);
  applyVolume(media);
}

const properties = {
  volume: scripted(
    'volume',
    (target) => `${mixOf(target as HTMLMediaElement).own}`,
    (target) => (text) => setVolume(target as HTMLMediaElement, text),
  ),
  pan: scripted(
    'pan',
    () => '0',
    (target) => (text) => setPan(target as HTMLMediaElement, Number(text ?? 0)),
  ),
};

export const levelAssigner =
  (name: keyof typeof properties) =>
  (written: string): Assigner => {
    const level = parseNumber(written);
    const least = name === 'pan' ? -1 : 0;
    if (level < least || level > 1) throw fault('invalidValue', name, written, `from ${least} to 1`);
    return (target) => {
      if (!target) return [];
      if (!isA(target, HTMLMediaElement)) throw fault('wrongTarget', target, 'a <video> or an <audio>');
      // Web Audio gets silence from another site's file, unless that site allows it.
      const { origin, protocol } = new URL(target.currentSrc || target.src, document.baseURI);
      if (name === 'pan' && protocol.startsWith('http') && origin !== location.origin && !target.crossOrigin)
        throw fault('panNeedsCors');
      return [{ property: { ...properties[name], reachesOffScreen: true }, text: `${level}` }];
    };
  };
