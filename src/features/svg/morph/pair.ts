/** Pairs two outlines, subpath by subpath, so that each travels as little as it can and holes stay holes. */
import type { Point } from '../../../core/scene/index.js';
import { curveLength, cutCurve, dataOf, distance, mixSpots, subpathsOf, type Bezier, type Subpath } from '../curves.js';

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

const centreOf = (subpath: Subpath): Point => mixSpots(...cornersOf(subpath), 0.5);

const reversed = (subpath: Subpath): Subpath => ({
  ...subpath,
  curves: subpath.curves.map((curve) => curve.toReversed() as Bezier).reverse(),
});

/** Outlines are made to run one way and holes the other, so that either fill rule keeps the holes all the way. */
function oriented(data: string, isFilled: boolean, isEvenOdd: boolean): Subpath[] {
  const all = subpathsOf(data).map(({ curves, isClosed }): Subpath => ({
    curves,
    isClosed: isClosed || (curves.length > 1 && distance(curves[0][0], curves.at(-1)![3]) < 1e-3),
  }));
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
  const lengths = curves.map(curveLength);
  const pieces = curves.map(() => 1);
  for (let total = curves.length; total < count; total++) {
    const longest = lengths.reduce(
      (best, length, index) => (length / pieces[index] > lengths[best] / pieces[best] ? index : best),
      0,
    );
    pieces[longest]++;
  }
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
  let best = end;
  let least = Infinity;
  for (const way of ways) {
    const { curves } = way;
    for (let shift = 0; shift < (way.isClosed ? curves.length : 1); shift += Math.ceil(curves.length / 200)) {
      const travel = start.curves.reduce((sum, [a, , , d], index) => {
        const other = curves[(index + shift) % curves.length];
        return sum + distance(a, other[0]) ** 2 + distance(d, other[3]) ** 2;
      }, 0);
      if (travel < least - 1e-6) {
        best = { ...way, curves: [...curves.slice(shift), ...curves.slice(0, shift)] };
        least = travel;
      }
    }
  }
  return [start, best];
}

function gap(a: Subpath, b: Subpath): number {
  const own = cornersOf(a);
  const other = cornersOf(b);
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
  const [starts, ends] = [from, to].map((data) => oriented(data, isFilled, isEvenOdd));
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
  const mixed = pairs.map(([from, to]) => ({
    curves: from.curves.map(
      (curve, index) => curve.map((spot, place) => mixSpots(spot, to.curves[index][place], progress)) as Bezier,
    ),
    isClosed: from.isClosed && to.isClosed,
  }));
  return mixed.map(dataOf).join('');
}

/** An even-odd outline, written so that it has the same holes under either rule. */
export const withHolesKept = (data: string): string => oriented(data, true, true).map(dataOf).join('');
