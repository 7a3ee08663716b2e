/** What the one compiler animates of a shape. */
import { arithmetic, known, mixText, type Property } from '../../core/properties/index.js';
import { customOutput, ScriptOutput } from '../../core/renderer/index.js';
import { mixAt } from '../../core/tracks/index.js';
import { COLOURS, readColour } from './attributes.js';
import { addNumbers, mixNumbers } from './numbers.js';
import { readAttribute } from './painter.js';
import type { Easel } from './parts.js';
import { addTurn, mixTurns, POSES } from './pose.js';
import type { Figure, Shape } from './shape.js';

/** The properties that move a figure. */
export const posed = new WeakMap<Property, { figure: Figure; name: string; mix: typeof mixNumbers }>();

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
  if (COLOURS.includes(name)) return `rgba(${readColour(String(value), host).join(', ')})`;
  if (name === 'visible') return value ? '1' : '0';
  return fixed[name] ?? `${Number(value) || 0}`;
}

/** @param figure What a pose moves, where that is more than the shape. */
export function propertyOf(shape: Shape, name: string, { painter, host }: Easel, figure: Figure = shape): Property {
  const mix = name === 'rotate' ? mixTurns : COLOURS.includes(name) ? mixText : mixNumbers;
  const property: Property = {
    ...arithmetic,
    name: `shape ${name}${figure === shape ? '' : ` ${figure.points.map(({ id }) => id)}`}`,
    acts: true,
    own: () => known([{ text: ownValue(shape, name, host), own: true }]),
    blend: (_target, from, to, progress) => known(mix(from, to, progress)),
    offset: name === 'rotate' ? addTurn : name === 'draw' ? addDrawn : addNumbers,
    output: customOutput((track) => {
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
    }),
  };
  if (POSES.includes(name)) posed.set(property, { figure, name, mix });
  return property;
}
