import type { Rule } from '../../core/definition/index.js';
import { blame } from '../../core/problems/index.js';
import { splitTranslate } from '../../core/properties/index.js';
import { weightedSum } from '../../core/values/index.js';
import type { PresetFrame, Preset } from '../presets/index.js';
import { anchorNamed, screenToTranslate } from './anchors.js';
import { measured } from './measure.js';
import { parsePoint, pointOn, type BoxPoint } from './point.js';

interface Options {
  target: string;
  align: string;
  'offset-x': string;
  'offset-y': string;
  preserve?: 'x' | 'y';
  'target-align'?: string;
}

const offset: Rule = { type: 'measurement', units: ['px', '%', 'em', 'rem', 'vw', 'vh'], default: '0px' };

/** The point of what moves, and the point of the target that it goes to. */
const pointsIn = ({ align, 'target-align': onTarget = align }: Options): BoxPoint[] =>
  blame('options', () => [align, onTarget].map(parsePoint));

const moveTo: Preset<Options> = {
  category: 'motion',
  options: {
    target: { type: 'string', empty: false },
    align: { type: 'string', default: 'left top' },
    'offset-x': offset,
    'offset-y': offset,
    preserve: { type: 'enum', values: ['x', 'y'], optional: true },
    'target-align': { type: 'string', optional: true },
  },
  frames(use): PresetFrame[] {
    const { target, options } = use;
    const anchor = anchorNamed(use, options.target);
    const [point, onAnchor] = pointsIn(options);
    const place = measured<string[]>(use, [anchor], (last) => {
      const from = pointOn(target, point);
      const to = pointOn(anchor, onAnchor);
      const delta = screenToTranslate(target).transformPoint({ x: to.x - from.x, y: to.y - from.y });
      const now = splitTranslate(getComputedStyle(target).translate);
      const next = [delta.x, delta.y].map((step, axis) =>
        weightedSum(now[axis], 1, `${Math.round(step * 100) / 100 || 0}px`, 1),
      );
      return last &&
        next.every((text, axis) => text === last[axis] || Math.abs(parseFloat(text) - parseFloat(last[axis])) < 0.1)
        ? last
        : next;
    });
    const axes = (['x', 'y'] as const).flatMap((axis, index) =>
      axis === options.preserve
        ? []
        : `${axis}: ${place ? weightedSum(place[index], 1, options[`offset-${axis}`], 1) : '+=0'}`,
    );
    return [[1, axes.join('; ')]];
  },
};

const plainOffset: Rule = { type: 'measurement', units: ['px', '%'], default: '0px' };

const scrollTo: Preset<Options> = {
  category: 'motion',
  options: { ...moveTo.options, 'offset-x': plainOffset, 'offset-y': plainOffset },
  frames(use): PresetFrame[] {
    const { target, options } = use;
    const anchor = anchorNamed(use, options.target);
    const [point, onAnchor] = pointsIn(options);
    // A point that serves for both has its pixels on the target alone.
    const [left, top] = point.map(({ pixels }) => (options['target-align'] ? pixels : 0));
    const place = measured<number[]>(use, [anchor], (last) => {
      const box =
        target === document.scrollingElement
          ? new DOMRect(0, 0, target.clientWidth, target.clientHeight)
          : target.getBoundingClientRect();
      const scale = (target !== document.scrollingElement && box.width / (target as HTMLElement).offsetWidth) || 1;
      const { x, y } = pointOn(anchor, onAnchor);
      const along = (scrolled: number, gap: number, view: number, whole: number, part: number, extra: string): number =>
        Math.round(
          Math.min(
            Math.max(scrolled + gap - view * part + parseFloat(extra) * (extra.endsWith('%') ? view / 100 : 1), 0),
            whole - view,
          ),
        );
      const next = [
        along(
          target.scrollLeft,
          (x - box.x) / scale - target.clientLeft - left,
          target.clientWidth,
          target.scrollWidth,
          point[0].part,
          options['offset-x'],
        ),
        along(
          target.scrollTop,
          (y - box.y) / scale - target.clientTop - top,
          target.clientHeight,
          target.scrollHeight,
          point[1].part,
          options['offset-y'],
        ),
      ];
      return `${next}` === `${last}` ? last! : next;
    });
    const scrolls = ['scrollLeft', 'scrollTop'].flatMap((name, axis) =>
      'xy'[axis] === options.preserve ? [] : `${name}: ${place?.[axis] ?? 0}`,
    );
    return [[1, scrolls.join('; ')]];
  },
};

export const motionPresets: Record<string, Preset> = { 'move-to': moveTo, 'scroll-to': scrollTo };
