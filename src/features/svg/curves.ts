/** Outlines as cubic curves. The browser's own measures are too coarse for a drawing of a few units. */
import { normalizePath, pathToCurve, pathToString, shapeToPathArray, splitPath } from 'svg-path-commander/util';
import type { Point } from '../../core/scene/index.js';

/** A start, two controls and an end. */
export type Bezier = [Point, Point, Point, Point];

export interface Subpath {
  curves: Bezier[];
  isClosed: boolean;
  isHole?: boolean;
}

export const mixSpots = (a: Point, b: Point, part: number): Point => [
  a[0] + (b[0] - a[0]) * part,
  a[1] + (b[1] - a[1]) * part,
];

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const curveLength = ([a, b, c, d]: Bezier): number =>
  (distance(a, d) + distance(a, b) + distance(b, c) + distance(c, d)) / 2;

export function cutCurve([a, b, c, d]: Bezier, part: number): [Bezier, Bezier] {
  const ab = mixSpots(a, b, part);
  const bc = mixSpots(b, c, part);
  const cd = mixSpots(c, d, part);
  const abc = mixSpots(ab, bc, part);
  const bcd = mixSpots(bc, cd, part);
  const middle = mixSpots(abc, bcd, part);
  return [
    [a, ab, abc, middle],
    [middle, bcd, cd, d],
  ];
}

export function subpathsOf(data: string): Subpath[] {
  return splitPath(normalizePath(data)).flatMap((path): Subpath | [] => {
    const [move, ...segments] = pathToCurve(path) as unknown as [string, ...number[]][];
    let pen = move.slice(1) as Point;
    const curves = segments
      .filter((segment) => segment.length === 7)
      .map(([, a, b, c, d, x, y]): Bezier => [pen, [a, b], [c, d], (pen = [x, y])]);
    if (!curves.length) return [];
    const real = curves.filter((curve) => curveLength(curve) > 0);
    return { curves: real.length ? real : curves, isClosed: /z\s*$/i.test(pathToString(path)) };
  });
}

export function dataOf({ curves, isClosed }: Subpath): string {
  const written = curves.map((curve) => curve.map((spot) => spot.map((at) => +at.toFixed(4)).join(' ')));
  return `M${written[0][0]}${written.map((curve) => `C${curve.slice(1).join(' ')}`).join('')}${isClosed ? 'Z' : ''}`;
}

const LENGTHS = { x: 0, width: 0, rx: 0, cx: 0, x1: 0, x2: 0, y: 1, height: 1, ry: 1, cy: 1, y1: 1, y2: 1, r: 2 };

/** A shape's lengths in the drawing's own units, however they were written: in percent, in em, or in CSS. */
function lengthsOf(shape: SVGGeometryElement): Record<string, number> {
  const style = getComputedStyle(shape);
  const { width = 0, height = 0 } = shape.ownerSVGElement?.viewBox.baseVal ?? {};
  const wholes = [width, height, Math.hypot(width, height) / Math.SQRT2];
  return Object.fromEntries(
    Object.entries(LENGTHS).flatMap(([name, axis]) => {
      const length = (shape as unknown as Record<string, SVGAnimatedLength | undefined>)[name]?.baseVal;
      if (!length) return [];
      const css = style.getPropertyValue(name);
      // A hidden drawing has no size for the browser to take a percentage of.
      const isPart = length.valueAsString.endsWith('%') && wholes[axis];
      const pixels = css.endsWith('px') && parseFloat(css);
      return [[name, pixels || (isPart ? (length.valueInSpecifiedUnits * wholes[axis]) / 100 : length.value)]];
    }),
  );
}

/** Tells path data from a selector. */
export const isPathData = (text: string): boolean => /^m *[-+.\d]/i.test(text);

/** Any shape as path data. */
export function outlineOf(shape: SVGGeometryElement): string {
  if (shape instanceof SVGPathElement) return shape.getAttribute('d') ?? '';
  const lengths = lengthsOf(shape);
  const { cx, cy, r, rx = r, ry = r } = lengths;
  // A stroke round one of these starts on the right, and runs clockwise.
  if (cx !== undefined) return `M${cx + rx} ${cy}a${rx} ${ry} 0 0 1 ${-2 * rx} 0a${rx} ${ry} 0 0 1 ${2 * rx} 0Z`;
  const points = shape.getAttribute('points') ?? '';
  return pathToString(shapeToPathArray({ ...lengths, points, type: shape.localName } as never) || [['M', 0, 0]]);
}
