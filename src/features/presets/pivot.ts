/**
 * `rotate` and `scale` work about `transform-origin` as it lies before the target's own `transform`, and for an SVG
 * shape that is the corner of the whole drawing. A preset moves the origin to where the target really is.
 */
import { whileShown } from '../../core/properties/index.js';
import { isA } from '../../core/scene/index.js';
import type { Change } from '../../core/timeline/index.js';
import { LINEAR } from '../../core/values/index.js';
import type { Use } from './preset.js';
import { during, settingsOf } from './frames.js';

export const isShape = (target: Element): target is SVGGraphicsElement =>
  isA(target, SVGGraphicsElement) && !!target.ownerSVGElement;

/** Not every browser shows a shape's `transform` attribute as CSS. */
function matrixOf(target: Element, css: string): DOMMatrix {
  if (css !== 'none' || !isShape(target)) return new DOMMatrix(css);
  return [...target.transform.baseVal].reduce(
    (whole, { matrix }) => whole.multiply(DOMMatrix.fromMatrix(matrix)),
    new DOMMatrix(),
  );
}

export const onlyShifts = ({ a, b, c, d, is2D }: DOMMatrix): boolean => is2D && a === 1 && !b && !c && d === 1;

/** The CSS that has a target turn and scale about its own centre, or the origin that its author chose, and look no different. */
function pivotOf(target: Element): string | undefined {
  const { transform, transformOrigin, transformBox } = getComputedStyle(target);
  const [x, y] = transformOrigin.split(' ').map(parseFloat);
  const matrix = matrixOf(target, transform);
  let centre = { x: 0, y: 0 };
  if (isShape(target)) {
    const isOwnBox = transformBox !== 'view-box';
    // An origin in the drawing's own terms, such as a clock's middle, is just what its author wants.
    if ((x || y) && !isOwnBox) return;
    // An inner drawing gives its box in its own units.
    const box = isA(target, SVGSVGElement)
      ? new DOMRect(...[target.x, target.y, target.width, target.height].map(({ baseVal }) => baseVal.value))
      : target.getBBox();
    if (!x && !y) centre = { x: box.width / 2 + (isOwnBox ? 0 : box.x), y: box.height / 2 + (isOwnBox ? 0 : box.y) };
  }
  const shift = matrix.transformPoint(centre);
  if (!(Math.hypot(shift.x, shift.y) > 0.01) || isNaN(x + y)) return;
  const origin = `transform-origin: ${x + shift.x}px ${y + shift.y}px`;
  if (onlyShifts(matrix)) return origin;
  // The target's own transform works about the origin too.
  return `${origin}; transform: ${new DOMMatrix().translate(-shift.x, -shift.y).multiply(matrix).translate(shift.x, shift.y)}`;
}

/** What must hold while some changes turn or scale a target. It goes on holding if they leave it so. */
export function pivotChanges(changes: Change[], { target, subject, survey }: Use<unknown>, keeps: boolean): Change[] {
  const turns = changes.filter(({ property }) => property.name === 'rotate' || property.name === 'scale');
  const pivot = turns.length ? whileShown(target, () => pivotOf(target)) : undefined;
  if (!pivot) return [];
  survey.measured = true;
  const stays = keeps && turns.some(({ property }) => turns.findLast((turn) => turn.property === property)!.to!.text);
  return settingsOf(pivot, subject).map((change) => ({
    ...change,
    from: change.to,
    composite: 'replace',
    retime: during(0, 1, LINEAR, stays),
  }));
}
