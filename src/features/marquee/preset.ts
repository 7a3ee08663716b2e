import type { ClipDefinition } from '../../core/definition/index.js';
import { spendWhileShown, watchShowing } from '../../core/playback/index.js';
import { known, translate, type Property } from '../../core/properties/index.js';
import { customOutput, type Moment } from '../../core/renderer/index.js';
import {
  isA,
  prefersReducedMotion,
  sizeObserver,
  unwatched,
  watch,
  watchReducedMotion,
} from '../../core/scene/index.js';
import { outermostOf, type Subject } from '../../core/values/index.js';
import type { Preset, Use } from '../presets/index.js';
import { COPY, measureAlone, type Belt, type Mode } from './belt.js';
import { sizeOfCopies } from './copies.js';
import { fault } from './messages.js';
import { MarqueeOutput } from './output.js';

type MarqueeUse = Use<{ speed: number; direction?: 'left' | 'right' | 'up' | 'down' }>;

const isUpright = ({ options }: MarqueeUse): boolean => options.direction === 'up' || options.direction === 'down';

/** Each child and each copy is a layer, and more would slow every frame of the page. */
const MOST_ITEMS = 1000;

const belts = new WeakMap<Subject, Belt>();

function beltOf(use: MarqueeUse): Belt {
  const { target, subject } = use;
  if (!isA(target, HTMLElement) || target.matches('img, input, video, canvas, iframe, table, thead, tbody, tr'))
    throw fault('wrongTarget', target, 'an HTML element that can hold a row of children');
  if (target.querySelectorAll(`:scope > :not([${COPY}])`).length > MOST_ITEMS) throw fault('tooManyItems', MOST_ITEMS);
  if (!belts.has(subject)) unwatched(() => belts.set(subject, measureAlone(target, isUpright(use))));
  return belts.get(subject)!;
}

/** Has the clip compiled again when the box or the children change, and redrawn when the keyboard comes or goes. */
function followBelt({ target, survey }: MarqueeUse): void {
  watchShowing(survey, (playback, signal) => {
    const sizes = new Map<Element, string>();
    const observer = sizeObserver(target, (entries) => {
      for (const { target: box, contentRect } of entries) {
        const size = `${contentRect.width} ${contentRect.height}`;
        if ((sizes.get(box) ?? size) !== size) requestAnimationFrame(() => signal.aborted || survey.changed());
        sizes.set(box, size);
      }
    });
    // Some browsers say nothing of a hidden box until it is shown.
    if (!target.getClientRects().length) sizes.set(target, '0 0');
    queueMicrotask(() => {
      if (signal.aborted) return;
      for (const box of [target, ...target.querySelectorAll(`:scope > :not([${COPY}])`)]) observer.observe(box);
    });
    signal.addEventListener('abort', () => observer.disconnect());
    // Lazy loading and the like change attributes that a copy must have too.
    const isOriginal = ({ target: node }: MutationRecord): boolean =>
      !(isA(node, Element) ? node : node.parentElement)?.closest(`[${COPY}]`);
    watch(target, (records) => records.some(isOriginal) && survey.changed(), signal);
    const redraw = (): void => queueMicrotask(() => signal.aborted || playback.refresh());
    const onFocus = ({ type, relatedTarget, target: focused }: FocusEvent): void => {
      if (!target.contains(relatedTarget as Node | null)) redraw();
      if (type === 'focusin')
        queueMicrotask(
          () =>
            (focused as Element).matches(':focus-visible') &&
            (focused as Element).scrollIntoView({ block: 'nearest', inline: 'nearest' }),
        );
    };
    for (const type of ['focusin', 'focusout']) target.addEventListener(type, onFocus as EventListener, { signal });
    watchReducedMotion(redraw, signal);
  });
}

export const marquee: Preset<MarqueeUse['options']> = {
  category: 'motion',
  options: {
    speed: { type: 'number', min: 0.1, default: 60 },
    direction: { type: 'enum', values: ['left', 'right', 'up', 'down'], optional: true },
  },
  defaults: { easing: 'linear', repeats: 'infinite' },
  length: (use) => (Math.abs(beltOf(use).period) / use.options.speed) * 1000 || 1000,
  changes(use) {
    const { target, subject, options } = use;
    const belt = beltOf(use);
    spendWhileShown(use, sizeOfCopies(target, belt));
    const { period } = belt;
    const playsAlways = /always/i.test((outermostOf(subject) as ClipDefinition).motion ?? '');
    const modeAt = ({ isPoster, rate }: Moment): Mode => {
      if (isPoster || (!rate && !playsAlways && prefersReducedMotion())) return 'wrap';
      return target.querySelector(':focus-visible') ? 'scroll' : 'run';
    };
    const property: Property = {
      ...translate,
      name: 'marquee',
      acts: true,
      own: () => known(translate.parts!.neutral.map((text) => ({ text, own: true }))),
      equals: () => known(false),
      staysInPlace: true,
      rewritesContent: true,
      output: customOutput((track) => new MarqueeOutput(track, belt, isUpright(use), modeAt)),
    };
    followBelt(use);
    // By default it runs against the direction of reading, so that text comes in from its start.
    const isBackwards = !!options.direction && /right|down/.test(options.direction) === period > 0;
    const ends = [0, -period].map((shift) => ({ text: `${shift}px`, sign: 0 }));
    if (isBackwards) ends.reverse();
    return [{ property, part: Number(isUpright(use)), from: ends[0], to: ends[1], composite: 'replace' }];
  },
};
