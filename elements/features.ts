/** The table of features: what markup needs each, and where its code is. */
import type { Feature } from '../src/core/extension/index.js';
import { hasOwnScene, picksEntities, PSEUDO_ELEMENT } from '../src/core/scene/index.js';
import { isOn } from '../src/core/values/index.js';
import {
  dynamicTextOf,
  effectWith,
  hasList,
  hasShape,
  isClip,
  needsMathjs,
  speaksWebimator,
  tellsStory,
  writtenIn,
} from './needs.js';

/**
 * A part that carries a library, or that few uses of its feature need, has a row of its own.
 * Where several features read an effect, each builds on what the rows before it make of it.
 */
export const features: Record<string, Feature> = {
  presets: {
    when: effectWith('preset', 'keyframes', 'options'),
    async load() {
      await import('../src/features/presets/index.js');
    },
  },
  // No tag asks for this. It works by being there.
  enter: {
    async load() {
      await import('../src/features/enter/index.js');
    },
  },
  // A page that has such an entrance asks for this.
  'entrance checks': {
    async load() {
      await import('../src/features/enter/check/index.js');
    },
  },
  motion: {
    presets: ['move-to', 'scroll-to'],
    async load() {
      await import('../src/features/motion/index.js');
    },
  },
  swap: {
    presets: ['swap'],
    async load() {
      await import('../src/features/swap/index.js');
    },
  },
  'CSS keyframes': {
    parts: ['cssKeyframes'],
    when: effectWith('keyframes'),
    async load() {
      await import('../src/features/presets/keyframes/index.js');
    },
  },
  reactions: {
    parts: ['reactor'],
    when: ({ kind, element }) => kind === 'trigger' && element.children.length > 0,
    async load() {
      await import('../src/features/reactions/index.js');
    },
  },
  scroll: {
    events: ['scroll'],
    async load() {
      await import('../src/features/scroll/index.js');
    },
  },
  while: {
    triggerAttributes: ['while'],
    async load() {
      await import('../src/features/while/index.js');
    },
  },
  drive: {
    triggerAttributes: ['drive', 'smooth', 'snap'],
    async load() {
      await import('../src/features/drive/index.js');
    },
  },
  keys: {
    parts: ['listenToKeys'],
    when: ({ kind, values }) => kind === 'trigger' && !!values.keys,
    async load() {
      await import('../src/features/keys/index.js');
    },
  },
  layout: {
    tags: ['layout'],
    async load() {
      await import('../src/features/layout/index.js');
    },
  },
  marquee: {
    presets: ['marquee'],
    async load() {
      await import('../src/features/marquee/index.js');
    },
  },
  'grid stagger': {
    staggerModes: ['grid'],
    when: (tag) => /@stagger[^;]*,\s*grid\s*[,)]/i.test(dynamicTextOf(tag)),
    async load() {
      await import('../src/features/grid-stagger/index.js');
    },
  },
  typing: {
    presets: ['type', 'erase', 'replace-text', 'count'],
    async load() {
      await import('../src/features/text/typing/index.js');
    },
  },
  text: {
    when: effectWith('split'),
    async load() {
      await import('../src/features/text/index.js');
    },
  },
  steps: {
    tags: ['step', 'cue', 'wait'],
    when: effectWith('checkpoints'),
    async load() {
      await import('../src/features/steps/index.js');
    },
  },
  dots: {
    actions: ['turn-to'],
    async load() {
      await import('../src/features/dots/index.js');
    },
  },
  story: {
    parts: ['followReader'],
    when: tellsStory,
    async load() {
      await import('../src/features/story/index.js');
    },
  },
  svg: {
    presets: ['follow-path'],
    properties: ['draw'],
    async load() {
      await import('../src/features/svg/index.js');
    },
  },
  morph: {
    properties: ['morph'],
    async load() {
      await import('../src/features/svg/morph/index.js');
    },
  },
  media: {
    presets: ['media'],
    properties: ['volume', 'pan'],
    async load() {
      await import('../src/features/media/index.js');
    },
  },
  lottie: {
    presets: ['lottie'],
    async load() {
      // A failure is told when the library is asked for.
      features['lottie-web'].load().catch(() => {});
      await import('../src/features/lottie/index.js');
    },
  },
  // It comes beside the file, so that the rest of the clip need not wait for it.
  'lottie-web': {
    parts: ['lottieWeb'],
    async load() {
      await import('../src/features/lottie/lottie-web/index.js');
    },
  },
  'image sequences': {
    presets: ['frames'],
    async load() {
      await import('../src/features/image-sequences/index.js');
    },
  },
  connectors: {
    tags: ['connector'],
    presets: ['trace-in', 'trace-out', 'connect'],
    async load() {
      await import('../src/features/connectors/index.js');
    },
  },
  geometry: {
    tags: ['geom-board'],
    async load() {
      await import('../src/features/geometry/index.js');
    },
  },
  'live values': {
    parts: ['liveValues'],
    when: hasShape(({ args, options }) => /@expression/i.test(args + options)),
    async load() {
      await import('../src/features/geometry/live/index.js');
    },
  },
  formulas: {
    parts: ['formulas'],
    when: hasShape(({ type }) => type === 'formula'),
    async load() {
      await import('../src/features/geometry/formulas/index.js');
    },
  },
  'graph morphs': {
    parts: ['graphMorphs'],
    when: (tag) => picksEntities(tag.values.selector) && /morph[^;]*\b[xt]\b/.test(writtenIn(tag, 'from', 'to')),
    async load() {
      await import('../src/features/geometry/graph-morphs/index.js');
    },
  },
  'board view': {
    properties: ['bounding-box'],
    async load() {
      await import('../src/features/geometry/view/index.js');
    },
  },
  'board handles': {
    parts: ['handles'],
    when: hasShape(({ type, options }) => /^(slider|glider)$/.test(type) || /fixed: *false/i.test(options)),
    async load() {
      await import('../src/features/geometry/handles/index.js');
    },
  },
  'board swaps': {
    parts: ['shapeSwaps'],
    when: ({ values }) => picksEntities(values.selector) && values.preset === 'swap',
    async load() {
      await import('../src/features/geometry/swaps/index.js');
    },
  },
  sheets: {
    tags: ['sheet'],
    properties: ['transformPerspective'],
    async load() {
      await import('../src/features/sheets/index.js');
    },
  },
  plugins: {
    when: effectWith('type'),
    async load() {
      await import('../src/features/plugins/index.js');
    },
  },
  webimator: {
    when: speaksWebimator,
    async load() {
      // Its names stand for presets of these.
      await Promise.all([import('../src/features/webimator/index.js'), features.motion.load(), features.typing.load()]);
    },
  },
  waypoints: {
    when: ({ kind, values }) =>
      kind === 'effect' &&
      (!!values.times || (hasList(values.from, values.to) && !values.type && !picksEntities(values.selector))),
    async load() {
      await import('../src/features/waypoints/index.js');
    },
  },
  'pseudo-elements': {
    when: ({ values }) => `${values.selector}`.search(PSEUDO_ELEMENT) >= 0,
    async load() {
      await import('../src/features/pseudo-elements/index.js');
    },
  },
  frame: {
    when: (tag) => isClip(tag) && !!(tag.values.width || tag.values.height),
    async load() {
      await import('../src/features/frame/index.js');
    },
  },
  stage: {
    when: (tag) => isClip(tag) && hasOwnScene({ ...tag.values, tag: tag.kind as 'clip' }, tag.element),
    async load() {
      await import('../src/features/stage/index.js');
    },
  },
  'clip files': {
    parts: ['clipFiles'],
    when: (tag) => isClip(tag) && !!tag.values.src,
    async load() {
      await import('../src/features/stage/clip-files/index.js');
    },
  },
  expressions: {
    dynamicValues: ['@expression'],
    when: needsMathjs,
    async load() {
      await import('../src/features/expressions/index.js');
    },
  },
  mathjs: {
    parts: ['mathjs'],
    when: needsMathjs,
    async load() {
      await import('../src/features/expressions/mathjs/index.js');
    },
  },
  // Only mathjs's parser can tell that an expression calls one of these.
  'rare functions': {
    parts: ['rareFunctions'],
    async load() {
      await import('../src/features/expressions/rare-functions/index.js');
    },
  },
  // The first edit of a large clip asks for this.
  edits: {
    parts: ['patch'],
    async load() {
      await import('../src/features/edits/index.js');
    },
  },
  // `seek()` asks for this.
  seeking: {
    parts: ['whenDrawn'],
    async load() {
      await import('../src/features/seeking/index.js');
    },
  },
  // A problem asks for this.
  diagnostics: {
    parts: ['describe'],
    async load() {
      await import('../src/features/diagnostics/index.js');
    },
  },
  player: {
    tags: ['player'],
    when: (tag) => isClip(tag) && isOn(tag.values.controls),
    isView: true,
    async load() {
      await import('./player/index.js');
    },
  },
  inspector: {
    when: (tag) => isClip(tag) && isOn(tag.values.debug),
    isView: true,
    async load() {
      await import('./inspector/index.js');
    },
  },
};
