import { centreOf } from '../../core/scene/index.js';
import { pointOn, type BoxPoint } from '../motion/index.js';
import { leftOf, type Port, type RouteShape } from './route.js';

const ROUND_SHAPES = new Set(['circle', 'ellipse']);

const isRound = (element: Element): boolean =>
  ROUND_SHAPES.has(element.localName) || getComputedStyle(element).borderTopLeftRadius === '50%';

/** Where a line leaves an element, on the screen: at `point`, or else on the edge that is nearest the other end. */
export function portOn(
  element: Element,
  point: BoxPoint | undefined,
  other: Element,
  otherPoint: BoxPoint | undefined,
  shape: RouteShape,
  bend = 0,
): Port {
  const box = element.getBoundingClientRect();
  const aim = otherPoint ? DOMRect.fromRect(pointOn(other, otherPoint)) : other.getBoundingClientRect();
  const centre = new DOMPoint(...centreOf(box));
  const goal = new DOMPoint(...centreOf(aim));
  // A bowed line sets out to the side.
  const left = leftOf(centre, goal);
  const dx = goal.x - centre.x + 4 * bend * left.x;
  const dy = goal.y - centre.y + 4 * bend * left.y;
  const isSideways = Math.abs(dx) - (box.width + aim.width) / 2 >= Math.abs(dy) - (box.height + aim.height) / 2;
  const facing = isSideways ? { x: Math.sign(dx) || 1, y: 0 } : { x: 0, y: Math.sign(dy) || 1 };

  if (point) {
    const [x, y] = point.map(({ part }) => part - 0.5);
    const nearestSide = Math.abs(x) > Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) };
    const out = Math.abs(x) === Math.abs(y) ? facing : nearestSide;
    return { ...pointOn(element, point), out };
  }
  if (shape !== 'straight' && !bend)
    return { x: centre.x + (facing.x * box.width) / 2, y: centre.y + (facing.y * box.height) / 2, out: facing };
  // A straight line aims at the centres, and stops at the outline.
  const across = (2 * dx) / box.width;
  const down = (2 * dy) / box.height;
  const part = 1 / (isRound(element) ? Math.hypot(across, down) : Math.max(Math.abs(across), Math.abs(down)));
  return { x: centre.x + (dx * part || 0), y: centre.y + (dy * part || 0), out: facing };
}

/** The two ends of a loop on the top of an element, which lean apart. */
export function loopPorts(element: Element): Port[] {
  const box = element.getBoundingClientRect();
  const centre = new DOMPoint(...centreOf(box));
  const apart = Math.min(box.width / 5, 14);
  const down = isRound(element) ? Math.sqrt(1 - ((2 * apart) / box.width) ** 2) : 1;
  return [-1, 1].map((side) => ({
    x: centre.x + side * apart,
    y: centre.y - (down * box.height) / 2,
    out: { x: side * 0.6, y: -1 },
  }));
}
