import { latePictures } from '../../core/playback/index.js';
import { faultsWith } from '../../core/problems/index.js';
import { arithmetic, attributeWriter, known, type Property, type Writer } from '../../core/properties/index.js';
import { isA, unwatched } from '../../core/scene/index.js';
import { countedAddresses, FRAMES_LIST } from '../files/index.js';
import type { Preset, Use } from '../presets/index.js';
import { Sequence } from './sequence.js';

const fault = faultsWith({
  noNumber: (src: string) =>
    `"${src}" has no number in its name to count up from. Name the pictures like shot-001.jpg.`,
  noCount: () => 'say how many pictures there are, like options="count: 120".',
  inPicture: () => 'a <source> would show in place of the sequence. Take the <img> out of its <picture>.',
  frameMissing: (address: string) =>
    `${address} did not load, so the nearest picture stands in for it. Check the count and the names.`,
});

type FramesUse = Use<{ count?: number; fps: number }>;

const MOST_FRAMES = 10_000;

/** A sequence outlasts a compile. */
const sequences = new WeakMap<Element, Sequence>();

/** The page's own `src`, and the one that shows in its place. */
const swaps = new WeakMap<Element, [own: string, shown: string]>();

function ownSourceOf(image: Element): string {
  const src = image.getAttribute('src') ?? '';
  const [own, shown] = swaps.get(image) ?? [];
  return src === shown ? own! : src;
}

function sequenceOf({ target, options: { count } }: FramesUse): Sequence {
  if (!isA(target, HTMLImageElement)) throw fault('wrongTarget', target, 'an <img>');
  if (target.matches('picture > source ~ img')) throw fault('inPicture');
  const listed = target
    .getAttribute(FRAMES_LIST)
    ?.match(/\S+/g)
    ?.slice(0, count ?? MOST_FRAMES);
  if (!listed && !count) throw fault('noCount').in('options');
  const addresses = listed ?? countedAddresses(ownSourceOf(target).trim(), count!);
  if (!addresses) throw fault('noNumber', ownSourceOf(target));
  const earlier = sequences.get(target)?.addresses;
  if (earlier?.length !== addresses.length || earlier.some((address, index) => address !== addresses[index]))
    sequences.set(target, new Sequence(addresses, target));
  return sequences.get(target)!;
}

function writerOf(target: Element, sequence: Sequence, complain: (address: string) => void): Writer {
  const [src, srcset, decoding] = ['src', 'srcset', 'decoding'].map((name) => attributeWriter(target, name));
  let wanted = 0;
  let shown: string | undefined;

  function show(address?: string): void {
    if (address === shown) return;
    if (address) swaps.set(target, [ownSourceOf(target), address]);
    // Decoding later would leave a blank frame between two pictures.
    decoding(address && 'sync');
    if (target.hasAttribute('srcset')) srcset(address);
    src((shown = address));
  }

  function draw(failed?: string): void {
    const nearest = sequence.nearest(wanted);
    if (nearest !== undefined) unwatched(() => show(sequence.addresses[nearest]));
    if (failed) complain(failed);
  }

  return (text) => {
    if (text !== undefined) {
      wanted = Math.min(Math.max(Math.floor(Number(text) + 1e-6), 0), sequence.addresses.length - 1);
      sequence.listener = draw;
      latePictures.set(target, () => sequence.arrived());
      return draw();
    }
    if (sequence.listener === draw) sequence.listener = undefined;
    show();
  };
}

export const frames: Preset<FramesUse['options']> = {
  category: 'motion',
  options: {
    count: { type: 'number', integer: true, min: 1, max: MOST_FRAMES, optional: true },
    fps: { type: 'number', min: 0.01, default: 30 },
  },
  defaults: { easing: 'linear' },
  length: (use) => (sequenceOf(use).addresses.length / use.options.fps) * 1000,
  changes(use) {
    const { target, report, definition } = use;
    const sequence = sequenceOf(use);
    let hasComplained = false;
    const complain = (address: string): void => {
      if (!hasComplained) report(fault('frameMissing', address), definition);
      hasComplained = true;
    };
    const property: Property = {
      ...arithmetic,
      name: 'frames',
      acts: true,
      own: () => known([{ text: '0' }]),
      equals: () => known(false),
      output: { writerOf: () => writerOf(target, sequence, complain) },
    };
    return [
      {
        property,
        from: { text: '0', sign: 0 },
        to: { text: `${sequence.addresses.length}`, sign: 0 },
        composite: 'replace',
      },
    ];
  },
};
