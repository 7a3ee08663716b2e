/** Draws part of a curve. A graph may run far off the board and have several branches, and dashes can allow for neither. */
import type { Point } from '../../core/scene/index.js';
import { pairsIn } from './pose.js';

/** The path that JSXGraph wrote, and the part of it that is shown in its place. */
const cuts = new WeakMap<Element, [whole: string, shown: string]>();

/** The stretch of a segment that lies in the view, as fractions of it. */
function inView(from: Point, to: Point, view: Point): Point {
  let enters = 0;
  let leaves = 1;
  for (const axis of [0, 1]) {
    const step = to[axis] - from[axis] || 1e-9;
    const crossings = [-from[axis] / step, (view[axis] - from[axis]) / step];
    enters = Math.max(enters, Math.min(...crossings));
    leaves = Math.min(leaves, Math.max(...crossings));
  }
  return [enters, Math.max(enters, leaves)];
}

function cut(whole: string, drawn: number, view: Point): string {
  const segments = whole.split('M').flatMap((branch) =>
    pairsIn(branch).map((to, index, points) => {
      const from = points[index - 1] ?? to;
      const [enters, leaves] = inView(from, to, view);
      return {
        from,
        to,
        index,
        enters,
        leaves,
        length: Math.hypot(to[0] - from[0], to[1] - from[1]) * (leaves - enters),
      };
    }),
  );
  let ink = drawn * segments.reduce((sum, { length }) => sum + length, 0);
  let path = '';
  for (const { from, to, index, enters, leaves, length } of segments) {
    if (ink <= 0) break;
    const part = ink < length ? enters + ((leaves - enters) * ink) / length : 1;
    path += `${index ? 'L' : 'M'}${from[0] + (to[0] - from[0]) * part} ${from[1] + (to[1] - from[1]) * part}`;
    ink -= length;
  }
  return path;
}

/** Returns false for a curve that is not made of straight pieces. */
export function drawCurve(node: Element, drawn: number, view: Point): boolean {
  const [earlier, shown] = cuts.get(node) ?? [];
  const now = node.getAttribute('d') ?? '';
  const whole = now === shown ? earlier! : now;
  if (whole.includes('C')) return false;
  const path = drawn < 1 ? cut(whole, drawn, view) : whole;
  cuts.set(node, [whole, path]);
  node.setAttribute('d', path);
  return true;
}
