import { spendWhileShown } from '../../core/playback/index.js';
import { blame, spelled } from '../../core/problems/index.js';
import { arithmetic, known, type Property, type Writer } from '../../core/properties/index.js';
import { isA, Survey } from '../../core/scene/index.js';
import { absolute, Pending } from '../files/index.js';
import type { Preset, Use } from '../presets/index.js';
import { loadLottie, type LottieFile } from './file.js';
import { fault } from './messages.js';
import { lottieParts } from './parts.js';
import { Overlay } from './overlay.js';

type LottieUse = Use<{ src: string; from?: number; to?: number; marker?: string }>;

/** Each target's file, and the compile that last asked for it. */
const files = new WeakMap<Element, { pending: Pending<LottieFile>; address: string; survey: Survey }>();

function fileOf({ target, options: { src }, survey }: LottieUse): LottieFile {
  if (!isA(target, HTMLElement) || target.matches('img, input, video, canvas, iframe, textarea, select'))
    throw fault('wrongTarget', target, 'an HTML element that can hold a drawing, such as a <div>');
  const address = absolute(src, document.baseURI);
  const earlier = files.get(target);
  if (earlier?.survey === survey && earlier.address !== address) throw fault('twoFiles').in('options');
  const pending = earlier?.pending ?? new Pending<LottieFile>(false);
  files.set(target, { pending, address, survey });
  lottieParts.ask('lottieWeb');
  const file = blame('options', () => pending.read(address, () => loadLottie(address)));
  lottieParts.get('lottieWeb');
  return file;
}

function stretchOf(use: LottieUse): [from: number, to: number] {
  const { ip, op, markers } = fileOf(use);
  const { from, to, marker } = use.options;
  const name = marker && spelled(marker, [...markers.keys()]);
  if (marker && !name) throw fault('unknownMarker', marker, [...markers.keys()]).in('options');
  if ([from, to].some((frame) => frame !== undefined && (frame < ip || frame > op)))
    throw fault('noSuchFrame', ip, op).in('options');
  const [start, end] = name ? markers.get(name)! : [ip, op];
  return [from ?? start, to ?? end];
}

function writerOf(target: Element, file: LottieFile): Writer {
  const user = {};
  let overlay: Overlay | undefined;
  return (text) => {
    if (text !== undefined) return (overlay ??= Overlay.of(target as HTMLElement, file)).show(user, Number(text));
    overlay?.hide(user);
    overlay = undefined;
  };
}

export const lottie: Preset<LottieUse['options']> = {
  category: 'motion',
  options: {
    src: { type: 'string' },
    from: { type: 'number', optional: true },
    to: { type: 'number', optional: true },
    marker: { type: 'string', optional: true },
  },
  defaults: { easing: 'linear' },
  length(use) {
    const [from, to] = stretchOf(use);
    return (Math.abs(to - from) / fileOf(use).fr) * 1000;
  },
  changes(use) {
    const { target, report, definition } = use;
    const file = fileOf(use);
    const [from, to] = stretchOf(use).map((frame) => ({ text: `${frame}`, sign: 0 }));
    spendWhileShown(use, { elements: file.elements });
    // A file that cannot be built is found now, while the target still shows its own content.
    blame('options', () => Overlay.of(target as HTMLElement, file));
    for (const doubt of file.doubts) report(doubt.in('options'), definition);
    const property: Property = {
      ...arithmetic,
      name: 'lottie',
      acts: true,
      rewritesContent: true,
      own: () => known([{ text: from.text, own: true }]),
      equals: () => known(false),
      output: { writerOf: () => writerOf(target, file) },
    };
    return [{ property, from, to, composite: 'replace' }];
  },
};
