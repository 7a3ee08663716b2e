/** What a term can read of a shape. A measure that does not exist just now is NaN. */
import type { Point } from '../../core/scene/index.js';
import { centreOf, LINE_TYPES, type Drawn, type Shape } from './shape.js';

const isPlaced = ({ coords }: Drawn): boolean => !!coords;

/** Where parallel lines meet, JSXGraph has a direction and no place. */
function placeOf({ coords }: Drawn): Point {
  const [weight, x, y] = coords!.usrCoords;
  return Math.abs(weight) > 1e-9 ? [x, y] : [NaN, NaN];
}

/** All that a shape is made from, itself included. */
export function lineageOf(shape: Shape): Set<Shape> {
  const lineage = new Set([shape]);
  for (const { needs } of lineage) for (const need of needs) lineage.add(need);
  return lineage;
}

function existenceOf(shape: Shape): () => boolean {
  const points = [...lineageOf(shape)].map(({ element }) => element).filter(isPlaced);
  return () => points.every((point) => placeOf(point).every(Number.isFinite));
}

/** The points whose average is a shape's place. */
function anchorsOf(element: Drawn): Drawn[] {
  if (isPlaced(element)) return [element];
  if (element.vertices) return [...new Set(element.vertices)];
  return (LINE_TYPES.has(element.elType) ? [element.point1, element.point2] : [element.center ?? []].flat()) as Drawn[];
}

type Measure = (() => number) | undefined | false;

function measuresOfElement(element: Drawn): Record<string, Measure> {
  const anchors = anchorsOf(element);
  const hasAngle = !!element.Radius && !!element.Value && !/circle$/.test(element.elType);
  const radians = (hasAngle && (() => element.Value!('radians'))) || element.getAngle?.bind(element);
  return {
    x: anchors.length > 0 && (() => centreOf(anchors.map(placeOf))[0]),
    y: anchors.length > 0 && (() => centreOf(anchors.map(placeOf))[1]),
    value: element.setValue && (() => element.Value!()),
    area: element.Area?.bind(element),
    perimeter: element.Perimeter?.bind(element),
    length: hasAngle
      ? () => element.Value!('radians') * element.Radius!()
      : (element.L ?? element.Perimeter)?.bind(element),
    radius: element.Radius && (() => element.Radius!()),
    slope: element.Slope?.bind(element),
    radians,
    degrees: radians && (() => (radians() * 180) / Math.PI),
  };
}

/** An object whose entries are the shape's measures, as they are when they are read. */
export function measuresOf(shape: Shape): Record<string, number> {
  const exists = existenceOf(shape);
  const measures = {};
  for (const [name, measure] of Object.entries(measuresOfElement(shape.element)))
    if (measure) Object.defineProperty(measures, name, { enumerable: true, get: () => (exists() ? measure() : NaN) });
  return measures;
}

/** Between two points, or a point and a line. It is nothing for any other two shapes. */
export function distanceOf(...shapes: [Shape, Shape]): (() => number) | undefined {
  const [point, other] = shapes.map(({ element }) => element).sort((a, b) => +isPlaced(b) - +isPlaced(a));
  if (!isPlaced(point) || !(isPlaced(other) || other.Slope)) return;
  const tests = shapes.map(existenceOf);
  return () => {
    if (!tests.every((exists) => exists())) return NaN;
    const [x, y] = placeOf(point);
    if (isPlaced(other)) return Math.hypot(x - placeOf(other)[0], y - placeOf(other)[1]);
    const [c, a, b] = other.stdform as number[];
    return Math.abs(a * x + b * y + c) / Math.hypot(a, b);
  };
}
