/** An outline as strokes that are drawn one after another. */
import { isValidPath } from 'svg-path-commander/util';
import { lastAtMost } from '../../core/timeline/index.js';
import { memoize } from '../../core/values/index.js';
import { cutCurve, dataOf, distance, subpathsOf, type Subpath } from './curves.js';

/** Each curve is measured in this many straight pieces. */
const STEPS = 16;

interface Stroke extends Subpath {
  /** How far along the stroke each piece ends, from 0. */
  distances: number[];
}

const strokesOf = memoize((data): Stroke[] =>
  (isValidPath(data) ? subpathsOf(data) : []).map((subpath) => {
    const distances = [0];
    for (const curve of subpath.curves) {
      const spots = Array.from({ length: STEPS + 1 }, (_, step) => cutCurve(curve, step / STEPS)[1][0]);
      spots.slice(1).forEach((spot, step) => distances.push(distances.at(-1)! + distance(spots[step], spot)));
    }
    return { ...subpath, distances };
  }),
);

/** The curve at a part of a stroke's length, and how far through that curve it is. */
function placeAt({ distances }: Stroke, part: number): [curve: number, within: number] {
  const along = part * distances.at(-1)!;
  const index = Math.min(lastAtMost(distances, along), distances.length - 2);
  const rest = (along - distances[index]) / (distances[index + 1] - distances[index]) || 0;
  return [Math.floor(index / STEPS), ((index % STEPS) + rest) / STEPS];
}

function cutStroke(stroke: Stroke, from: number, to: number): Subpath {
  const [[first, start], [last, end]] = [from, to].map((part) => placeAt(stroke, part));
  const curves = stroke.curves.slice(first, last + 1);
  [curves[last - first]] = cutCurve(curves[last - first], end);
  [, curves[0]] = cutCurve(curves[0], (first === last ? start / end : start) || 0);
  return { curves, isClosed: false };
}

/** Path data for a stretch of an outline. A dot takes as long as a short stroke. */
export function stretchOf(data: string, start: number, end: number): string {
  const strokes = strokesOf(data);
  const whole = strokes.reduce((sum, { distances }) => sum + distances.at(-1)!, 0);
  const shares = strokes.map(({ distances }) => Math.max(distances.at(-1)!, whole / 200));
  const total = shares.reduce((sum, share) => sum + share, 0);
  let before = 0;
  return strokes
    .map((stroke, index) => {
      const [from, to] = [start, end].map((part) => Math.min(Math.max((part * total - before) / shares[index], 0), 1));
      before += shares[index];
      if (!(to > from)) return '';
      return dataOf(!from && to === 1 ? stroke : cutStroke(stroke, from, to));
    })
    .join('');
}
