/** The table of features: what markup needs each, and where its code is. */
import type { Feature, Tag } from '../src/core/extension/index.js';
import { writtenIn } from '../src/core/playback/index.js';
import { hasOwnScene, picksEntities, PSEUDO_ELEMENT } from '../src/core/scene/index.js';
import { clean, isOn } from '../src/core/values/index.js';

const isClip = ({ kind }: Tag): boolean => kind === 'clip' || kind === 'geom-board';

const effectWith =
  (...keys: string[]) =>
  ({ kind, values }: Tag): boolean =>
    kind === 'effect' && keys.some((key) => values[key]);

/** Anything but a plain path, in a template's braces, loops or conditions. */
const TEMPLATE_ARITHMETIC = /(\{\{|mc-(of|if)=")(?!\s*(\{\{)?\s*[a-z_][\w.]*\s*(\}\}|"))/i;

/** A sheet needs no `@expression` around its sums. */
const SHEET_ARITHMETIC = /[^:\s]\s*@index|:\s*@index\s*[*/+-]|@[\w.]+\)?\s*[*/]\s*[\d@(]|[\d)]\s*[*/]\s*@/i;

/** A preset that only Webimator has, or options in its spelling. */
const WEBIMATOR =
  /^~?(trace|wipe|pinwheel|translate|scroll-self|from|to|(insert|delete)-text) |^~(move-to|replace-text|highlight) |\b(from|to)-(top|bottom|left|right)/i;

/** A graph, a coordinate that is worked out, or a live value that is more than one measure. */
const SHAPE_ARITHMETIC = /^(functiongraph|curve) |^(?!text |formula )[^:]*([*/^]|[a-z][(.])|@expression\((?![\w.]+\))/i;

/** Each shape of a board, as its type, arguments and options in one text. */
const shapesOf = ({ kind, element, template }: Tag): string[] =>
  Array.from(kind === 'geom-board' ? (template ?? element).querySelectorAll('mc-shape') : [], (shape) =>
    ['type', 'args', 'options'].map((name) => shape.getAttribute(name) ?? '').join(' '),
  );

const shapeLike =
  (pattern: RegExp) =>
  (tag: Tag): boolean =>
    shapesOf(tag).some((shape) => pattern.test(shape));

const picksShapes = ({ values }: Tag): boolean => picksEntities(values.selector);

function needsMathjs(tag: Tag): boolean {
  const { kind, element, template } = tag;
  if (/@expression/i.test(writtenIn(tag))) return true;
  if (kind === 'sheet') return SHEET_ARITHMETIC.test(element.textContent);
  if (!isClip(tag)) return false;
  return (
    TEMPLATE_ARITHMETIC.test(template ? new XMLSerializer().serializeToString(template) : '') ||
    shapeLike(SHAPE_ARITHMETIC)(tag)
  );
}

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
    when: (tag) => /@stagger.*\bgrid\b/i.test(writtenIn(tag)),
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
    when: ({ hasCheckpoints }) => !!hasCheckpoints,
    async load() {
      await import('../src/features/steps/index.js');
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
    when: shapeLike(/@expression/i),
    async load() {
      await import('../src/features/geometry/live/index.js');
    },
  },
  formulas: {
    parts: ['formulas'],
    when: shapeLike(/^formula /i),
    async load() {
      await import('../src/features/geometry/formulas/index.js');
    },
  },
  'graph morphs': {
    parts: ['graphMorphs'],
    when: (tag) => picksShapes(tag) && /morph[^;]*\b[xt]\b/.test(writtenIn(tag)),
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
    when: shapeLike(/^(slider|glider) |fixed: *false/i),
    async load() {
      await import('../src/features/geometry/handles/index.js');
    },
  },
  'board swaps': {
    parts: ['shapeSwaps'],
    when: (tag) => picksShapes(tag) && tag.values.preset === 'swap',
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
    when: (tag) => !!tag.values.preset && WEBIMATOR.test(`${clean(tag.values.preset)} ${writtenIn(tag)}`),
    async load() {
      // Its names stand for presets of these.
      await Promise.all([import('../src/features/webimator/index.js'), features.motion.load(), features.typing.load()]);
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
    when: (tag) => isClip(tag) && hasOwnScene(tag.kind, tag.values, tag.element),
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
