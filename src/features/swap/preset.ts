import { isA, type Point } from '../../core/scene/index.js';
import type { PresetFrame, Preset } from '../presets/index.js';
import { screenToTranslate } from '../motion/index.js';
import { SWAP_OPTIONS, wayOf } from './arc.js';
import { moveOf, type Separation } from './exchange.js';

const through =
  (matrix: DOMMatrix) =>
  ([x, y]: Point): Point => [matrix.a * x + matrix.c * y, matrix.b * x + matrix.d * y];

function sizeOf(element: Element, { width, height }: DOMRect, toOwn: DOMMatrix): Point {
  // In a turned parent, the box on the screen is larger than the element.
  if (Math.abs(toOwn.b) > 1e-3 && isA(element, HTMLElement)) return [element.offsetWidth, element.offsetHeight];
  return [width * Math.abs(toOwn.a), height * Math.abs(toOwn.d)];
}

/** In the pixels of the first target's `translate`. */
function sight(targets: Element[]): Separation {
  const [first, second] = targets.map(screenToTranslate);
  const [a, b] = targets.map((target) => target.getBoundingClientRect());
  const gap = through(first)([b.x + b.width / 2 - a.x - a.width / 2, b.y + b.height / 2 - a.y - a.height / 2]);
  const toSecond = second.multiply(first.inverse());
  return {
    gap,
    sizes: [sizeOf(targets[0], a, first), sizeOf(targets[1], b, first)],
    // One pixel of the screen, which in SVG may be far from one unit.
    grain: 0.75 * Math.hypot(first.a, first.b),
    toSecond: through(toSecond),
    fromSecond: through(toSecond.inverse()),
  };
}

export const swap: Preset<{ arc?: unknown }> = {
  category: 'motion',
  options: SWAP_OPTIONS,
  easesWhole: true,
  frames: (use) =>
    wayOf(moveOf(use, sight), use.options.arc, -1).map(([offset, [x, y]]): PresetFrame => [
      offset,
      `x: +=${+x.toFixed(4)}px; y: +=${+y.toFixed(4)}px`,
    ]),
};
