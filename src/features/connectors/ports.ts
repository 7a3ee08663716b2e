import { pointOn, type BoxPoint } from '../motion/index.js';
import type { Port, RouteShape } from './route.js';

const ROUND_SHAPES = new Set(['circle', 'ellipse']);

const centreOf = ({ x, y, width, height }: DOMRect): DOMPoint => new DOMPoint(x + width / 2, y + height / 2);

/** Where a line leaves an element, on the screen: at `point`, or else on the edge that is nearest the other end. */
export function portOn(
  element: Element,
  point: BoxPoint | undefined,
  other: Element,
  otherPoint: BoxPoint | undefined,
  shape: RouteShape,
): Port {
  const box = element.getBoundingClientRect();
  const aim = otherPoint ? DOMRect.fromRect(pointOn(other, otherPoint)) : other.getBoundingClientRect();
  const [centre, goal] = [centreOf(box), centreOf(aim)];
  const [dx, dy] = [goal.x - centre.x, goal.y - centre.y];
  const isSideways = Math.abs(dx) - (box.width + aim.width) / 2 >= Math.abs(dy) - (box.height + aim.height) / 2;
  const facing = isSideways ? { x: Math.sign(dx) || 1, y: 0 } : { x: 0, y: Math.sign(dy) || 1 };

  if (point) {
    const [x, y] = point.map(({ part }) => part - 0.5);
    const nearestSide = Math.abs(x) > Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) };
    const out = Math.abs(x) === Math.abs(y) ? facing : nearestSide;
    return { ...pointOn(element, point), out };
  }
  if (shape !== 'straight')
    return { x: centre.x + (facing.x * box.width) / 2, y: centre.y + (facing.y * box.height) / 2, out: facing };
  // A straight line aims at the centres, and stops at the outline.
  const [across, down] = [(2 * dx) / box.width, (2 * dy) / box.height];
  const isRound = ROUND_SHAPES.has(element.localName) || getComputedStyle(element).borderTopLeftRadius === '50%';
  const part = 1 / (isRound ? Math.hypot(across, down) : Math.max(Math.abs(across), Math.abs(down)));
  return { x: centre.x + (dx * part || 0), y: centre.y + (dy * part || 0), out: facing };
}
