/** Pairs two outlines, subpath by subpath, so that each travels as little as it can and holes stay holes. */

import { pathToCurve, pathToString, normalizePath, splitPath } from 'svg-path-commander/util';

type Point = [x: number, y: number];

/** A start, two controls and an end. */
type Curve = [Point, Point, Point, Point];

export interface Subpath {
  curves: Curve[];
  isClosed: boolean;
  isHole?: boolean;
}

const mixPoints = (a: Point, b: Point, part: number): Point => [
  a[0] + (b[0] - a[0]) * part,
  a[1] + (b[1] - a[1]) * part,
];

const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

const lengthOf = ([a, b, c, d]: Curve): number =>
  (distance(a, d) + distance(a, b) + distance(b, c) + distance(c, d)) / 2;

function cutCurve([a, b, c, d]: Curve, part: number): [Curve, Curve] {
  const [ab, bc, cd] = [mixPoints(a, b, part), mixPoints(b, c, part), mixPoints(c, d, part)];
  const [abc, bcd] = [mixPoints(ab, bc, part), mixPoints(bc, cd, part)];
  const middle = mixPoints(abc, bcd, part);
  return [
    [a, ab, abc, middle],
    [middle, bcd, cd, d],
  ];
}

const polygonOf = ({ curves }: Subpath): Point[] =>
  curves.flatMap((curve) => [0, 0.25, 0.5, 0.75].map((part) => cutCurve(curve, part)[1][0]));

const edgesOf = (subpath: Subpath): [Point, Point][] =>
  polygonOf(subpath).map((point, index, all) => [point, all[(index + 1) % all.length]]);

/** Its sign is the direction of travel. */
const areaOf = (subpath: Subpath): number =>
  edgesOf(subpath).reduce((sum, [a, b]) => sum + a[0] * b[1] - b[0] * a[1], 0) / 2;

function holds(subpath: Subpath, [x, y]: Point): boolean {
  const crossings = edgesOf(subpath).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]),
  );
  return crossings.length % 2 === 1;
}

/** The two corners of its bounding box. */
function cornersOf(subpath: Subpath): [Point, Point] {
  const points = [...polygonOf(subpath), subpath.curves.at(-1)![3]];
  return [Math.min, Math.max].map((pick) =>
    [0, 1].map((axis) => points.reduce((best, point) => pick(best, point[axis]), points[0][axis])),
  ) as [Point, Point];
}

const centreOf = (subpath: Subpath): Point => mixPoints(...cornersOf(subpath), 0.5);

const reversed = (subpath: Subpath): Subpath => ({
  ...subpath,
  curves: subpath.curves.map((curve) => curve.toReversed() as Curve).reverse(),
});

/** Outlines are made to run one way and holes the other, so that either fill rule keeps the holes all the way. */
function subpathsOf(data: string, isFilled: boolean, isEvenOdd: boolean): Subpath[] {
  const all = splitPath(normalizePath(data)).flatMap((path): Subpath | [] => {
    const [move, ...segments] = pathToCurve(path) as unknown as [string, ...number[]][];
    let pen = move.slice(1) as Point;
    const curves = segments
      .filter((segment) => segment.length === 7)
      .map(([, a, b, c, d, x, y]): Curve => [pen, [a, b], [c, d], (pen = [x, y])]);
    if (!curves.length) return [];
    const isClosed = /z\s*$/i.test(pathToString(path)) || (curves.length > 1 && distance(curves[0][0], pen) < 1e-3);
    const real = curves.filter((curve) => lengthOf(curve) > 0);
    return { curves: real.length ? real : curves, isClosed };
  });
  const hasArea = (subpath: Subpath): boolean => (subpath.isClosed || isFilled) && Math.abs(areaOf(subpath)) > 1e-6;
  const solids = all.filter(hasArea);
  return all.map((subpath) => {
    if (!solids.includes(subpath)) return subpath;
    const area = areaOf(subpath);
    const around = solids.filter(
      (other) => Math.abs(areaOf(other)) > Math.abs(area) && holds(other, subpath.curves[0][0]),
    );
    const winding = around.reduce((sum, other) => sum + Math.sign(areaOf(other)), Math.sign(area));
    const isHole = isEvenOdd ? around.length % 2 === 1 : around.length > 0 && winding === 0;
    return { ...(area < 0 === isHole ? subpath : reversed(subpath)), isHole };
  });
}

/** Cuts the longest curves until there are so many. */
function withCount({ curves, ...rest }: Subpath, count: number): Subpath {
  const lengths = curves.map(lengthOf);
  const pieces = curves.map(() => 1);
  for (let total = curves.length; total < count; total++)
    pieces[
      lengths.reduce((best, length, index) => (length / pieces[index] > lengths[best] / pieces[best] ? index : best), 0)
    ]++;
  return {
    ...rest,
    curves: curves.flatMap((curve, index) =>
      Array.from({ length: pieces[index] }, (_, piece) => {
        const [head, tail] = cutCurve(curve, 1 / (pieces[index] - piece));
        curve = tail;
        return head;
      }),
    ),
  };
}

/** Gives two subpaths the same number of curves, and has the second start, and if it may, run so that its points travel least. */
function align(from: Subpath, to: Subpath): [Subpath, Subpath] {
  const most = Math.max(from.curves.length, to.curves.length);
  const isAlike = from.curves.length === to.curves.length;
  const [start, end] = [from, to].map((subpath) => withCount(subpath, isAlike ? most : Math.max(most * 2, 24)));
  const ways = from.isHole === undefined || to.isHole === undefined ? [end, reversed(end)] : [end];
  let [best, least] = [end, Infinity];
  for (const way of ways) {
    const { curves } = way;
    for (let shift = 0; shift < (way.isClosed ? curves.length : 1); shift += Math.ceil(curves.length / 200)) {
      const travel = start.curves.reduce((sum, [a, , , d], index) => {
        const other = curves[(index + shift) % curves.length];
        return sum + distance(a, other[0]) ** 2 + distance(d, other[3]) ** 2;
      }, 0);
      if (travel < least - 1e-6)
        [best, least] = [{ ...way, curves: [...curves.slice(shift), ...curves.slice(0, shift)] }, travel];
    }
  }
  return [start, best];
}

function gap(a: Subpath, b: Subpath): number {
  const [own, other] = [cornersOf(a), cornersOf(b)];
  return distance(own[0], other[0]) + distance(own[1], other[1]);
}

/** What a subpath with no partner turns into. A stroke joins the nearest stroke, and a shape shrinks to nothing. */
function standIn(subpath: Subpath, own: Subpath[], others: Subpath[]): Subpath {
  const strokes = others.filter(({ isHole }) => isHole === undefined);
  if (subpath.isHole === undefined && strokes.length)
    return strokes.reduce((a, b) => (gap(subpath, b) < gap(subpath, a) ? b : a));
  // A hole keeps its place in the whole, so that it stays inside as that moves.
  const [here, there] = [own, others].map((all) =>
    cornersOf({ curves: all.flatMap(({ curves }) => curves), isClosed: true }),
  );
  const point = centreOf(subpath).map((at, axis) => {
    const part = (at - here[0][axis]) / (here[1][axis] - here[0][axis]);
    return there[0][axis] + (there[1][axis] - there[0][axis]) * (isFinite(part) ? part : 0.5);
  }) as Point;
  return { ...subpath, curves: subpath.curves.map(() => [point, point, point, point]) };
}

export function pairOutlines(from: string, to: string, isFilled: boolean, isEvenOdd: boolean): [Subpath, Subpath][] {
  const [starts, ends] = [from, to].map((data) => subpathsOf(data, isFilled, isEvenOdd));
  if (!starts.length || !ends.length) return [];
  const candidates = starts.flatMap((a) =>
    ends.filter((b) => !a.isHole === !b.isHole).map((b) => ({ a, b, cost: gap(a, b) })),
  );
  const taken = new Set<Subpath>();
  const pairs: [Subpath, Subpath][] = [];
  for (const { a, b } of candidates.sort((one, other) => one.cost - other.cost)) {
    if (taken.has(a) || taken.has(b)) continue;
    taken.add(a).add(b);
    pairs.push([a, b]);
  }
  for (const a of starts) if (!taken.has(a)) pairs.push([a, standIn(a, starts, ends)]);
  for (const b of ends) if (!taken.has(b)) pairs.push([standIn(b, ends, starts), b]);
  return pairs.map(([a, b]) => align(a, b));
}

export function mixOutlines(pairs: [Subpath, Subpath][], progress: number): string {
  return pairs
    .map(([from, to]) => {
      const curves = from.curves.map((curve, index) =>
        curve.map((point, place) =>
          mixPoints(point, to.curves[index][place], progress)
            .map((at) => +at.toFixed(3))
            .join(' '),
        ),
      );
      return `M${curves[0][0]}${curves.map((curve) => `C${curve.slice(1).join(' ')}`).join('')}${from.isClosed && to.isClosed ? 'Z' : ''}`;
    })
    .join('');
}
