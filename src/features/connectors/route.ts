/** The geometry of a connector, as a line of points. */

export interface Spot {
  x: number;
  y: number;
}

/** A point on an element, and the way out from the element there. */
export interface Port extends Spot {
  out: Spot;
}

export type RouteShape = 'straight' | 'curved' | 'elbow';

const distance = (a: Spot, b: Spot): number => Math.hypot(b.x - a.x, b.y - a.y);
const between = (a: Spot, b: Spot, part: number): Spot => ({
  x: a.x + (b.x - a.x) * part,
  y: a.y + (b.y - a.y) * part,
});
const outward = ({ x, y, out }: Port, length: number): Spot => ({ x: x + out.x * length, y: y + out.y * length });

/** How far a line goes straight out before it may turn. */
const STUB = 18;

export function curve(from: Port, to: Port, reach = Math.min(Math.max(distance(from, to) * 0.4, STUB), 160)): Spot[] {
  const a = outward(from, reach);
  const b = outward(to, reach);
  return Array.from({ length: 49 }, (_, step) => {
    const mix = (...spots: Spot[]): Spot =>
      spots.length > 1 ? mix(...spots.slice(1).map((spot, index) => between(spots[index], spot, step / 48))) : spots[0];
    return mix(from, a, b, to);
  });
}

function elbow(from: Port, to: Port): Spot[] {
  const a = outward(from, STUB);
  const b = outward(to, STUB);
  const [along, across] = from.out.x ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const at = (alongAt: number, acrossAt: number): Spot => ({ [along]: alongAt, [across]: acrossAt }) as unknown as Spot;
  const sign = from.out[along];
  if (!to.out[along])
    return (to[along] - from[along]) * sign > 0 && (from[across] - to[across]) * to.out[across] > 0
      ? [from, at(to[along], from[across]), to]
      : [from, a, at(a[along], b[across]), b, to];
  if (to.out[along] !== sign && (to[along] - from[along]) * sign <= 0) {
    const middle = (from[across] + to[across]) / 2;
    return [from, a, at(a[along], middle), at(b[along], middle), b, to];
  }
  const turn =
    to.out[along] === sign ? sign * Math.max(sign * a[along], sign * b[along]) : (from[along] + to[along]) / 2;
  return [from, at(turn, from[across]), at(turn, to[across]), to];
}

export const route = (shape: RouteShape, from: Port, to: Port): Spot[] =>
  shape === 'curved' ? curve(from, to) : shape === 'elbow' ? elbow(from, to) : [from, to];

export const lengthOf = (line: Spot[]): number =>
  line.slice(1).reduce((sum, spot, index) => sum + distance(line[index], spot), 0);

/** The first `length` of a line. */
export function cut(line: Spot[], length: number): Spot[] {
  const kept = [line[0]];
  for (const spot of line.slice(1)) {
    const step = distance(kept.at(-1)!, spot);
    if (step > length) return [...kept, between(kept.at(-1)!, spot, Math.max(length, 0) / step || 0)];
    kept.push(spot);
    length -= step;
  }
  return kept;
}

/** The same line, as points at even distances. */
const evened = (line: Spot[]): Spot[] =>
  Array.from({ length: 49 }, (_, step) => cut(line, (lengthOf(line) * step) / 48).at(-1)!);

/** A step of one pixel to the left of the way from one spot to another. */
export const leftOf = (a: Spot, b: Spot): Spot => ({
  x: (b.y - a.y) / distance(a, b) || 0,
  y: (a.x - b.x) / distance(a, b) || 0,
});

/** A line whose middle is pushed to its left. */
export function bowed(line: Spot[], bend: number): Spot[] {
  const left = leftOf(line[0], line.at(-1)!);
  return evened(line).map((spot, step) => outward({ ...spot, out: left }, (bend * step * (48 - step)) / 24 ** 2));
}

/** A line between some others, each with its weight. */
export function blended(lines: [line: Spot[], weight: number][]): Spot[] {
  const drawn = lines.filter(([line]) => line.length);
  if (drawn.length < 2) return drawn[0]?.[0] ?? [];
  const total = drawn.reduce((sum, [, weight]) => sum + weight, 0);
  const even = drawn.map(([line]) => evened(line));
  const mean = (step: number, axis: 'x' | 'y'): number =>
    even.reduce((sum, line, index) => sum + (line[step][axis] * drawn[index][1]) / total, 0);
  return even[0].map((_, step) => ({ x: mean(step, 'x'), y: mean(step, 'y') }));
}

/** An arrowhead at a line's end, and the line shortened so that it does not poke through the tip. */
export function arrow(line: Spot[], size: number): [head: Spot[], line: Spot[]] {
  const length = lengthOf(line);
  const tip = line.at(-1)!;
  const base = cut(line, length - Math.min(size, length)).at(-1)!;
  const wing = (sign: number): Spot => ({
    x: base.x + (tip.y - base.y) * 0.45 * sign,
    y: base.y - (tip.x - base.x) * 0.45 * sign,
  });
  return [[tip, wing(1), wing(-1)], cut(line, length - size * 0.8)];
}
