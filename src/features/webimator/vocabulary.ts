import type { EffectDefinition } from '../../core/definition/index.js';
import { oneOf } from '../../core/problems/index.js';
import { clean, parseList } from '../../core/values/index.js';
import type { Given } from './given.js';

type Translation = Partial<Omit<EffectDefinition, 'options'>> & { options?: Record<string, unknown> };

/** One of Webimator's presets. */
export interface WebimatorPreset {
  /** The names of the values in its array of options. */
  positional: string[];
  /** For a name that we have too: what shows that the options, as JSON, are in Webimator's form. */
  isShared?: RegExp;
  translate(given: Given, effect: EffectDefinition): Translation;
}

const OPPOSITES = new Map(Object.entries({ top: 'bottom', bottom: 'top', left: 'right', right: 'left' }));

const NO_OFFSET = ['0px', '0px'];

const exits = (given: Given): boolean =>
  oneOf(clean(given.take('category') ?? 'entrance'), ['entrance', 'exit'], 'category') === 'exit';

function sideIn(given: Given, usual: string, ...names: string[]): string {
  return clean(given.take('direction', ...names) ?? usual).replace(/^(from|to)-/i, '');
}

const flying = (key: string): WebimatorPreset => ({
  positional: ['direction'],
  isShared: /\b(from|to)-[a-z]/i,
  translate: (given) => ({ options: { [key]: sideIn(given, 'bottom', key) } }),
});

function preserved(given: Given): string | undefined {
  const x = given.flag('preserveX');
  const y = given.flag('preserveY');
  return x ? 'x' : y ? 'y' : undefined;
}

/** A point of a box, from keywords and lengths that are added up along each axis. */
const pointOf = (...pairs: string[][]): string =>
  [0, 1]
    .map((axis) =>
      pairs
        .map((pair) => pair[axis].replaceAll(' ', ''))
        .join('+')
        .replaceAll('+-', '-'),
    )
    .join(' ');

/** Values for `from` or `to`, beside those that the tag has itself. */
const beside = (values: object, own: EffectDefinition['to']): Record<string, unknown> => ({
  ...values,
  ...Object.fromEntries(parseList(own)),
});

const transition = (side: 'from' | 'to'): WebimatorPreset => ({
  positional: [],
  translate(given, effect) {
    const values = given.rest;
    given.take(...Object.keys(values));
    return { preset: undefined, [side]: beside(values, effect[side]) };
  },
});

function editing(given: Given): Record<string, unknown> {
  const chunking = given.take('letterChunking');
  return {
    by: chunking && clean(chunking).replace(/^by-/, ''),
    all: given.take('findAllMatches'),
    'ignore-case': given.take('ignoreMatchCase'),
    rate: given.take('durationOrRate'),
  };
}

export const vocabulary: Record<string, WebimatorPreset> = {
  'fly-in': flying('from'),
  'fly-out': flying('to'),
  wipe: {
    positional: ['direction'],
    translate(given) {
      const side = sideIn(given, 'bottom', 'from');
      // An exit that starts at one side ends at the other.
      return exits(given)
        ? { preset: 'wipe-out', options: { to: OPPOSITES.get(side.toLowerCase()) ?? side } }
        : { preset: 'wipe-in', options: { from: side } };
    },
  },
  pinwheel: {
    positional: ['spins', 'direction'],
    translate: (given) =>
      exits(given) ? { preset: 'pinwheel-out' } : { preset: 'pinwheel-in', options: { direction: 'counterclockwise' } },
  },
  trace: {
    positional: ['direction'],
    translate: (given) => ({
      preset: exits(given) ? 'trace-out' : 'trace-in',
      options: { from: sideIn(given, 'A', 'from') },
    }),
  },
  highlight: {
    positional: ['color'],
    isShared: /\bdefault\b/,
    translate(given) {
      given.take('color');
      return {};
    },
  },
  translate: {
    positional: [],
    translate(given, effect) {
      const shift = given.has('x', 'y')
        ? ['x', 'y'].map((axis) => given.pair(NO_OFFSET, axis)[0])
        : given.pair(NO_OFFSET, 'translate');
      const offset = given.pair(NO_OFFSET, 'selfOffset', 'offsetSelf');
      const [x, y] = shift.map(
        (length, axis) => `+=${offset[axis] === '0px' ? length : `calc(${length} + ${offset[axis]})`}`,
      );
      return { preset: undefined, to: beside({ x, y }, effect.to) };
    },
  },
  'move-to': {
    positional: ['target'],
    isShared: /alignment|self|preserve-?[xy]|target-?offset|offset-?target|,\s*\{/i,
    translate(given) {
      const alignment = given.pair(['left', 'top'], 'alignment');
      const [x, y] = given.pair(NO_OFFSET, 'selfOffset', 'offsetSelf');
      const onTarget = pointOf(alignment, given.pair(NO_OFFSET, 'targetOffset', 'offsetTarget'));
      return {
        options: {
          align: pointOf(alignment),
          'target-align': onTarget,
          'offset-x': x,
          'offset-y': y,
          preserve: preserved(given),
        },
      };
    },
  },
  'scroll-self': {
    positional: ['target'],
    translate: (given) => ({
      preset: 'scroll-to',
      options: {
        align: pointOf(given.pair(NO_OFFSET, 'scrollableOffset')),
        'target-align': pointOf(given.pair(NO_OFFSET, 'targetOffset')),
        preserve: preserved(given),
      },
    }),
  },
  from: transition('from'),
  to: transition('to'),
  'insert-text': {
    positional: ['text'],
    translate: (given) => ({ preset: 'type', options: { position: 'after', ...editing(given) } }),
  },
  'delete-text': { positional: [], translate: (given) => ({ preset: 'erase', options: editing(given) }) },
  'replace-text': {
    positional: ['text'],
    isShared: /,\s*\{\\?"/,
    translate: (given) => ({ options: editing(given) }),
  },
};
