/** Reads effects on a board's shapes. */
import type { EffectDefinition } from '../../core/definition/definition.js';
import type { Rules } from '../../core/definition/rules.js';
import { blame, oneOf } from '../../core/problems/fault.js';
import type { Change, Setting } from '../../core/properties/changes.js';
import { mixText, numbersIn } from '../../core/properties/mix-text.js';
import { known } from '../../core/properties/probe.js';
import { arithmetic, type Property } from '../../core/properties/property.js';
import { ScriptOutput } from '../../core/renderer/script-output.js';
import type { Survey } from '../../core/scene/survey.js';
import { occurrences } from '../../core/timeline/occurrences.js';
import { readPace } from '../../core/timeline/pace.js';
import type { Reader } from '../../core/timeline/readers.js';
import { mixAt } from '../../core/tracks/sample.js';
import { field, type PerTarget } from '../../core/values/dynamic.js';
import { LINEAR, parseEasing } from '../../core/values/easing.js';
import { parseList } from '../../core/values/list.js';
import { splitRelative } from '../../core/values/quantity.js';
import { clean } from '../../core/values/text.js';
import { entityOf } from '../plugins/index.js';
import { during, JUST_AFTER } from '../presets/index.js';
import { readOptions, validate } from '../validation/index.js';
import { COLOURS, numberRule, NUMBERS, readColour } from './attributes.js';
import { figuresOf } from './figures.js';
import { fault } from './messages.js';
import { readAttribute, type Painter } from './painter.js';
import { pivotOf } from './pivot.js';
import { ABSOLUTE, addTurn, mixTurns, pairsIn, POSES, type Pivot } from './pose.js';
import type { Figure, Shape } from './shape.js';

interface Easel {
  painter: Painter;
  host: Element;
  shapeOf(entity: unknown): Shape;
  shapes: Map<string, Shape>;
}

const NAMES = ['draw', 'drawOn', 'morph', 'rotate', 'translate', 'value', ...COLOURS, ...NUMBERS];

const PRESETS = ['highlight', 'appear', 'disappear', 'fade-in', 'fade-out'];

const OPTIONS: Record<string, Rules> = {
  '': { pivot: { type: 'any', optional: true } },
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

const setting = (text: string, sign = 0): Setting => ({ text, sign });

/** Blends lists of numbers, keeping what stands between them. */
function mixNumbers(from: string, to: string, progress: number): string {
  const starts = numbersIn(from);
  return numbersIn(to)
    .map((end, index) => (starts[index] ?? end) + (end - (starts[index] ?? end)) * progress)
    .join(' ');
}

const addNumbers = (start: string, amount: string, sign: number): string =>
  numbersIn(start)
    .map((own, index) => own + sign * (numbersIn(amount)[index] ?? 0))
    .join(' ');

/** A whole stroke that no effect has touched. Its spelling tells it from one that an effect has drawn. */
const UNTOUCHED = '1.0';

/** `draw: auto` is nothing at first, and after that whatever has been drawn. */
const addDrawn = (start: string, amount: string, sign: number): string =>
  amount === 'auto' ? (start === UNTOUCHED ? '0' : start) : addNumbers(start, amount, sign);

function ownValue(shape: Shape, name: string, host: Element): string {
  const fixed: Record<string, string> = {
    draw: UNTOUCHED,
    fade: '1',
    highlight: '0',
    rotate: '[]',
    translate: '0 0',
    morph: shape.homes.flat().join(' '),
  };
  const value = fixed[name] ?? (shape.originals.has(name) ? shape.originals.get(name) : readAttribute(shape, name));
  return COLOURS.includes(name)
    ? `rgba(${readColour(String(value), host).join(', ')})`
    : name === 'visible'
      ? `${+!!value}`
      : `${fixed[name] ?? (Number(value) || 0)}`;
}

/** @param figure What a pose moves, where that is more than the shape. */
function propertyOf(shape: Shape, name: string, { painter, host }: Easel, figure: Figure = shape): Property {
  const mix = name === 'rotate' ? mixTurns : COLOURS.includes(name) ? mixText : mixNumbers;
  return {
    ...arithmetic,
    name: `shape ${name}${figure === shape ? '' : ` ${figure.points.map(({ id }) => id)}`}`,
    acts: true,
    own: () => known([{ text: ownValue(shape, name, host), own: true }]),
    blend: (_target, from, to, progress) => known(mix(from, to, progress)),
    offset: name === 'rotate' ? addTurn : name === 'draw' ? addDrawn : addNumbers,
    output(track) {
      if (!POSES.includes(name))
        return new ScriptOutput(track, { writerOf: () => (text) => painter.write(shape, name, text), mix });
      const forget = painter.poses.follow(figure, name, (time) => mixAt(track, time, mix));
      const output = new ScriptOutput(track, { writerOf: () => (text) => painter.pose(figure, name, text), mix });
      return {
        show: (moment) => output.show(moment),
        lift: () => output.lift(),
        release() {
          forget();
          output.release();
        },
      };
    },
  };
}

function settingOf(name: string, written: string, shape: Shape, host: Element): Setting {
  const [sign, text] = splitRelative(written);
  if (name === 'draw' && written === 'auto') return setting(written, 1);
  if (COLOURS.includes(name)) return setting(`rgba(${readColour(written, host).join(', ')})`);
  if (POSES.includes(name) && !shape.points.length) throw fault('noFreePoints', shape.element.elType, name);
  if (
    name === 'value'
      ? !shape.element.setValue
      : name === 'radius' && !/angle|pointRadius/.test(`${shape.element.elType} ${shape.element.method}`)
  )
    throw fault('notOfShape', name, shape.element.elType);
  if (name !== 'morph' && name !== 'translate')
    return setting(`${validate(text.replace(/ *(deg|°|px)$/i, ''), numberRule(name), name)}`, sign);
  const count = name === 'morph' ? shape.points.length : 1;
  if (/[^\d\s.,e()[\]+-]/i.test(text) || numbersIn(text).length !== count * 2)
    throw fault('wrongPointCount', name, count, numbersIn(text).length / 2);
  return setting(pairsIn(text).flat().join(' '), sign);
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
  const enters = /^(appear|fade-in)$/.test(preset);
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

export function readShapeEffect(definition: EffectDefinition, survey: Survey, easel: Easel): Reader {
  const { painter, host } = easel;
  if (definition.keyframes) throw fault('notOfShape', 'keyframes', 'shape').in('keyframes');
  const preset = definition.preset
    ? blame('preset', () => oneOf(clean(definition.preset).replace(/^~/, ''), PRESETS, 'preset for a shape'))
    : '';
  const options = readOptions(definition, { ...OPTIONS[''], ...OPTIONS[preset] });
  const sides = (['from', 'to'] as const).flatMap((side) =>
    blame(side, () =>
      parseList(definition[side])
        .flatMap(expanded)
        .map(([written, value]): ['from' | 'to', string, PerTarget<string | undefined>] => [
          side,
          oneOf(written, NAMES, 'attribute of a shape').replace('drawOn', 'draw'),
          field(side, typeof value === 'object' ? JSON.stringify(value) : value, (text) => text),
        ]),
    ),
  );
  // Own values are read from the board, which must first show what was last taken off it.
  painter.flush();
  survey.hooks.add(flusherOf(painter));
  let figures = new Map<Shape, Figure>();

  return {
    subjects(picked) {
      figures = figuresOf(picked.flatMap(({ target }) => (target ? easel.shapeOf(entityOf(target)) : [])));
      return picked;
    },
    pace: readPace({ duration: /appear/.test(preset) ? 0 : preset === 'highlight' ? 1500 : undefined, ...definition }),
    changes(subject) {
      const given = options(subject) as Record<string, unknown>;
      if (!subject.target) return { list: [], composite: 'replace' };
      const shape = easel.shapeOf(entityOf(subject.target));
      const property = (name: string): Property => propertyOf(shape, name, easel);
      const changes = new Map<string, Change>();
      for (const [side, name, read] of sides) {
        const value = blame(side, () => settingOf(name, read(subject) ?? '', shape, host));
        const figure = /rotate|translate/.test(name) ? figures.get(shape) : shape;
        if (figure)
          changes.set(name, { property: propertyOf(shape, name, easel, figure), ...changes.get(name), [side]: value });
      }
      if (changes.has('rotate'))
        changes.set(
          'rotate',
          turning(
            changes.get('rotate')!,
            blame('options', () => pivotOf(given.pivot, figures.get(shape)!, easel.shapes)),
          ),
        );
      return {
        list: [...changes.values(), ...(preset ? presetChanges(preset, given, property, host) : [])],
        composite: 'replace',
      };
    },
  };
}

type Hook = Parameters<Survey['hooks']['add']>[0];

const flushers = new WeakMap<Painter, Hook>();

/** One for each board, however many effects it has. */
function flusherOf(painter: Painter): Hook {
  if (!flushers.has(painter)) {
    flushers.set(painter, (playback, signal) => {
      const flush = (): void => painter.flush();
      playback.observers.add(flush);
      signal.addEventListener('abort', () => playback.observers.delete(flush));
    });
  }
  return flushers.get(painter)!;
}
