import { splitTranslate } from '../../core/properties/index.js';
import { isA } from '../../core/scene/index.js';
import { weightedSum } from '../../core/values/index.js';
import type { PresetFrame, Preset } from '../presets/index.js';
import { anchorNamed, measured, screenToTranslate } from '../motion/index.js';
import { isPathData } from './curves.js';
import { fault } from './messages.js';

type Spot = { x: number; y: number };

/** How far, in pixels and degrees, the straight pieces may stray from the path. */
const TOLERANCE = 0.25;
const MOST_TURN = 8;

const headingOf = (a: Spot, b: Spot): number => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;

/** Places along a path, closer together where it bends. */
function stations(at: (part: number) => Spot, from: number, to: number): number[] {
  const middle = (from + to) / 2;
  const [a, b, c] = [from, middle, to].map(at);
  const turn = Math.abs(((headingOf(b, c) - headingOf(a, b) + 540) % 360) - 180);
  const isStraight = Math.hypot(b.x - (a.x + c.x) / 2, b.y - (a.y + c.y) / 2) < TOLERANCE && turn < MOST_TURN;
  return to - from < 1 / 1000 || (isStraight && to - from < 1 / 15)
    ? [to]
    : [...stations(at, from, middle), ...stations(at, middle, to)];
}

function framesAlong(path: SVGGeometryElement, target: Element, isDrawn: boolean, orient: boolean): PresetFrame[] {
  const length = path.getTotalLength();
  const { x, y, width, height } = target.getBoundingClientRect();
  const toScreen = path.getScreenCTM();
  const toTranslate = screenToTranslate(target);
  const origin = path.getPointAtLength(0);
  const at = (part: number): Spot => {
    const point = path.getPointAtLength(Math.min(Math.max(part, 0), 1) * length);
    if (!isDrawn) return { x: point.x - origin.x, y: point.y - origin.y };
    const onScreen = point.matrixTransform(toScreen!);
    return toTranslate.transformPoint({ x: onScreen.x - x - width / 2, y: onScreen.y - y - height / 2 });
  };
  const now = splitTranslate(getComputedStyle(target).translate);
  let angle = 0;
  return [0, ...stations(at, 0, 1)].map((part): PresetFrame => {
    const [across, down] = [at(part).x, at(part).y].map((step, axis) =>
      weightedSum(now[axis], 1, `${(step || 0).toFixed(2)}px`, 1),
    );
    // It turns the short way from its last heading.
    angle += ((((headingOf(at(part - 1e-3), at(part + 1e-3)) - angle) % 360) + 540) % 360) - 180;
    return [part, `x: ${across}; y: ${down}${orient ? `; rotate: ${(angle || 0).toFixed(2)}` : ''}`];
  });
}

/** The path becomes keyframes of `translate` and `rotate`, so it plays off the main thread. */
export const followPath: Preset<{ path: string; orient: boolean }> = {
  category: 'motion',
  options: { path: { type: 'string', empty: false }, orient: { type: 'boolean', default: false } },
  defaults: { duration: 2000, easing: 'easeInOutSine' },
  easesWhole: true,
  frames(use) {
    const { target, options } = use;
    const isDrawn = !isPathData(options.path);
    const path = isDrawn
      ? anchorNamed(use, options.path)
      : document.createElementNS('http://www.w3.org/2000/svg', 'path');
    if (!isA(path, SVGGeometryElement)) throw fault('wrongTarget', path, 'an SVG shape').in('options');
    if (!isDrawn) path.setAttribute('d', options.path);
    const frames = measured<PresetFrame[]>(
      use,
      [path],
      (last) =>
        last ?? (!isDrawn || path.getClientRects().length ? framesAlong(path, target, isDrawn, options.orient) : []),
    );
    // A turn of nothing has the origin put in place before the path is measured.
    return frames ?? (options.orient ? [[1, 'rotate: 0']] : []);
  },
};
