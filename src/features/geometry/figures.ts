import type { Drawn, Figure, Shape } from './shape.js';

/** Figures that no one shape makes up, by their first point. Effects on the same points must chain, so each is made once. */
const made = new WeakMap<Drawn, Figure[]>();

function figureOf(shapes: Shape[]): Figure {
  const homes = new Map(shapes.flatMap(({ points, homes }) => points.map((point, index) => [point, homes[index]])));
  const [first] = homes.keys();
  const isWhole = ({ points }: Figure): boolean =>
    points.length === homes.size && points.every((point) => homes.has(point));
  const known = made.get(first) ?? [];
  const figure = [...shapes, ...known].find(isWhole) ?? {
    points: [...homes.keys()],
    homes: [...homes.values()],
    values: new Map(),
    courses: new Map(),
  };
  if (!('element' in figure) && !known.includes(figure)) made.set(first, [...known, figure]);
  return figure;
}

/** Joins the shapes that share points, so that one effect moves each point once. Each figure is given to one of its shapes. */
export function figuresOf(shapes: Shape[]): Map<Shape, Figure> {
  const groups = new Map<Drawn, Shape[]>();
  for (const shape of shapes) {
    const group = [...new Set(shape.points.flatMap((point) => groups.get(point) ?? [])), shape];
    for (const { points } of group) for (const point of points) groups.set(point, group);
  }
  return new Map(
    [...new Set(groups.values())].map((group) => {
      const figure = figureOf(group);
      return [group.find((shape) => shape === figure) ?? group[0], figure];
    }),
  );
}
