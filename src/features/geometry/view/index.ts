/** `bounding-box` in an effect: the view pans and zooms. */
import { featureLoaded } from '../../../core/extension/index.js';
import {
  arithmetic,
  known,
  numbersIn,
  ownProperties,
  type Assigner,
  type Property,
} from '../../../core/properties/index.js';
import { sceneOwners } from '../../../core/scene/index.js';
import { readView } from '../attributes.js';
import { fault } from '../messages.js';
import { addNumbers, mixNumbers } from '../numbers.js';
import { easels, type Easel } from '../parts.js';

/** An easing that overshoots could turn the box inside out. */
const NARROWEST = 1e-6;

/** All of the box shows, in the middle. JSXGraph's own way depends on the view before, and measures the page. */
function look({ board, painter }: Easel, [left, top, right, bottom]: number[]): void {
  const {
    canvasWidth: width,
    canvasHeight: height,
    keepaspectratio,
  } = board as typeof board & { keepaspectratio: boolean };
  const units = [width / Math.max(right - left, NARROWEST), height / Math.max(top - bottom, NARROWEST)];
  [board.unitX, board.unitY] = keepaspectratio ? units.fill(Math.min(...units)) : units;
  painter.moveOrigin(width / 2 - (board.unitX * (left + right)) / 2, height / 2 + (board.unitY * (top + bottom)) / 2);
}

const properties = new WeakMap<Easel, Property>();

function propertyOf(easel: Easel): Property {
  const home = easel.board.getBoundingBox().join(' ');
  return {
    ...arithmetic,
    name: 'bounding-box',
    acts: true,
    own: () => known([{ text: home, own: true }]),
    equals: (_target, text) => known(text === home),
    blend: (_target, from, to, progress) => known(mixNumbers(from, to, progress)),
    offset: addNumbers,
    output: { mix: mixNumbers, writerOf: () => (text) => look(easel, numbersIn(text ?? home)) },
  };
}

function assignView(written: string): Assigner {
  const text = readView(written).join(' ');
  return (target) => {
    if (!target) return [];
    // `:scope` picks the tag, and the element that holds its drawing.
    const easel = easels.get(sceneOwners.get(target.shadowRoot!) ?? target);
    if (!easel) throw fault('noView');
    if (!properties.has(easel)) properties.set(easel, propertyOf(easel));
    return [{ property: properties.get(easel)!, text }];
  };
}

ownProperties.add({ 'bounding-box': assignView });
featureLoaded('board view');
