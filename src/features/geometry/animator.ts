/** Reads effects on a board's shapes. */
import type { EffectDefinition, Rules } from '../../core/definition/index.js';
import { blame, oneOf } from '../../core/problems/index.js';
import { numbersIn, type Property } from '../../core/properties/index.js';
import {
  occurrences,
  readPace,
  type Change,
  type ReadContext,
  type Reader,
  type Setting,
} from '../../core/timeline/index.js';
import {
  closingBracket,
  field,
  LINEAR,
  parseEasing,
  parseList,
  split,
  splitRelative,
  type PerTarget,
} from '../../core/values/index.js';
import { entityOf } from '../plugins/index.js';
import { during, JUST_AFTER, presetName } from '../presets/index.js';
import { readOptions, validate } from '../validation/index.js';
import { COLOURS, numberRule, NUMBERS, readColour } from './attributes.js';
import { figuresOf } from './figures.js';
import { fault } from './messages.js';
import { boardParts, type Easel } from './parts.js';
import { pivotOf } from './pivot.js';
import { ABSOLUTE, POSES, type Pivot } from './pose.js';
import { propertyOf } from './properties.js';
import type { Figure, Shape } from './shape.js';
import { termsIn, workedOut } from './terms.js';

const NAMES = ['draw', 'drawOn', 'morph', 'rotate', 'translate', 'value', ...COLOURS, ...NUMBERS];

/** Their timing, where it is not that of any effect. */
const PACES: Record<string, Partial<EffectDefinition>> = {
  appear: { duration: 0 },
  disappear: { duration: 0 },
  highlight: { duration: 1500 },
  swap: { duration: 700, easing: 'easeInOutCubic' },
};

const PRESETS = ['highlight', 'appear', 'disappear', 'fade-in', 'fade-out', 'swap'];

const OPTIONS: Record<string, Rules> = {
  '': { pivot: { type: 'any', optional: true } },
  swap: { arc: { type: 'any', optional: true } },
  highlight: {
    blinks: { type: 'number', integer: true, min: 1, max: 1000, default: 3 },
    color: { type: 'color', default: '#f39c12' },
  },
};

/** These two are short for both the stroke and the fill. */
const expanded = ([name, value]: [string, unknown]): [string, unknown][] =>
  /^(color|opacity)$/i.test(name)
    ? [
        [`stroke-${name}`, value],
        [`fill-${name}`, value],
      ]
    : [[name, value]];

function nameOf(written: string): string {
  if (/^bounding-?box$/i.test(written)) throw fault('noView');
  return oneOf(written, NAMES, 'attribute of a shape').replace('drawOn', 'draw');
}

const setting = (text: string, sign = 0): Setting => ({ text, sign });

/** Only a slider has a value, and only an angle or a circle that was given one has a radius to set. */
function lacks({ element }: Shape, name: string): boolean {
  if (name === 'value') return !element.setValue;
  return name === 'radius' && !/angle|pointRadius/.test(`${element.elType} ${element.method}`);
}

/** The terms of some points, each written as `x y` or as `(x, y)`. */
const coordinatesIn = (text: string): string[] =>
  split(text, ',').flatMap((point) => {
    const inner = /^[[(]/.test(point) && closingBracket(point, 0) === point.length - 1 ? point.slice(1, -1) : undefined;
    return inner === undefined ? termsIn(point) : coordinatesIn(inner);
  });

function settingOf(name: string, written: string, shape: Shape, { host, finder }: Easel): Setting {
  const [sign, text] = splitRelative(written);
  if (name === 'draw' && written === 'auto') return setting(written, 1);
  if (COLOURS.includes(name)) return setting(`rgba(${readColour(written, host).join(', ')})`);
  if (POSES.includes(name) && !shape.points.length) throw fault('noFreePoints', shape.element.elType, name);
  if (lacks(shape, name)) throw fault('notOfShape', name, shape.element.elType);
  if (name !== 'morph' && name !== 'translate')
    return setting(
      `${validate(workedOut(text.replace(/(?<=^[-+\d.,]+) *(deg|°|px)$/i, ''), finder), numberRule(name), name)}`,
      sign,
    );
  const count = name === 'morph' ? shape.points.length : 1;
  const isPlain = !/[^\d\s.,e()[\]+-]|(?<!\d)e|\d[+-]/i.test(text);
  const numbers = isPlain ? numbersIn(text) : coordinatesIn(text).map((term) => workedOut(term, finder));
  if (numbers.length !== count * 2) throw fault('wrongPointCount', name, count, numbers.length / 2);
  return setting(numbers.join(' '), sign);
}

/** A turn's time is known only once its effect is placed. */
function turning(change: Change, pivot: Pivot): Change {
  const [from, to] = [change.from, change.to].map((side) => side && { angle: Number(side.text), sign: side.sign });
  const sides = { from: from && setting('', from.sign || ABSOLUTE), to: to && setting('', to.sign || ABSOLUTE) };
  return {
    ...change,
    ...sides,
    retime(timing, warps) {
      const [time] = occurrences(timing.start + timing.delay, warps);
      if (from) sides.from!.text = JSON.stringify([[from.angle, pivot, time]]);
      if (to) sides.to!.text = JSON.stringify([[to.angle, pivot, time]]);
      return [timing, warps];
    },
  };
}

function presetChanges(
  preset: string,
  options: Record<string, unknown>,
  property: (name: string) => Property,
  host: Element,
): Change[] {
  if (preset === 'highlight') {
    const colour = readColour(options.color as string, host).join(' ');
    const beats = 2 * (options.blinks as number);
    const glow = (beat: number): Setting => setting(`${beat % 2} ${colour}`);
    return Array.from({ length: beats }, (_, beat) => ({
      property: property('highlight'),
      from: glow(beat),
      to: glow(beat + 1),
      retime: during(beat / beats, (beat + 1) / beats, parseEasing('swing'), false),
    }));
  }
  const enters = preset === 'appear' || preset === 'fade-in';
  const presence = enters
    ? { from: setting('0'), to: setting('1'), retime: during(JUST_AFTER, JUST_AFTER, LINEAR) }
    : { to: setting('0'), retime: during(1, 1) };
  const fade = enters
    ? { from: setting('0'), to: setting('1'), retime: during(0, 1) }
    : { to: setting('0'), retime: during(0, 1, undefined, false) };
  return [
    { property: property('visible'), ...presence },
    ...(preset.startsWith('fade') ? [{ property: property('fade'), ...fade }] : []),
  ];
}

export function readShapeEffect(definition: EffectDefinition, { survey, report }: ReadContext, easel: Easel): Reader {
  const { painter, host } = easel;
  if (definition.keyframes) throw fault('notOfShape', 'keyframes', 'shape').in('keyframes');
  const preset = definition.preset
    ? blame('preset', () => oneOf(presetName(definition.preset), PRESETS, 'preset for a shape'))
    : '';
  const options = readOptions(definition, { ...OPTIONS[''], ...OPTIONS[preset] });
  const sides = (['from', 'to'] as const).flatMap((side) =>
    blame(side, () =>
      parseList(definition[side])
        .flatMap(expanded)
        .map(([written, value]): ['from' | 'to', string, PerTarget<string | undefined>] => [
          side,
          nameOf(written),
          field(side, typeof value === 'object' ? JSON.stringify(value) : value, (text) => text),
        ]),
    ),
  );
  // Own values are read from the board, which must first show what was last taken off it.
  painter.flush();

  let figures = new Map<Shape, Figure>();

  return {
    subjects(picked) {
      figures = figuresOf(picked.flatMap(({ target }) => (target ? easel.shapeOf(entityOf(target)) : [])));
      return picked;
    },
    pace: readPace({ ...PACES[preset], ...definition }),
    changes(subject) {
      const given = options(subject) as Record<string, unknown>;
      if (!subject.target) return { list: [], composite: 'replace' };
      const shape = easel.shapeOf(entityOf(subject.target));
      const property = (name: string): Property => propertyOf(shape, name, easel);
      const changes = new Map<string, Change>();
      for (const [side, name, read] of sides) {
        if (name === 'morph' && shape.graph) {
          const [property, text] = blame(side, () => boardParts.get('graphMorphs')(read(subject) ?? '', shape, easel));
          changes.set(name, { ...changes.get(name), property, [side]: setting(text) });
          continue;
        }
        const value = blame(side, () => settingOf(name, read(subject) ?? '', shape, easel));
        const figure = name === 'rotate' || name === 'translate' ? figures.get(shape) : shape;
        if (figure)
          changes.set(name, { property: propertyOf(shape, name, easel, figure), ...changes.get(name), [side]: value });
      }
      const turn = changes.get('rotate');
      if (turn) {
        const pivot = blame('options', () => pivotOf(given.pivot, figures.get(shape)!, easel.shapes));
        changes.set('rotate', turning(turn, pivot));
      }
      const use = { target: subject.target, options: given, subject, definition, survey, report };
      const list = [...changes.values()];
      if (preset === 'swap') list.push(...blame('selector', () => boardParts.get('shapeSwaps')(use, easel)));
      else if (preset) list.push(...presetChanges(preset, given, property, host));
      return { list, composite: 'replace' };
    },
  };
}
