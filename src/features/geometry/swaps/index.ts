/** `preset="swap"` on two shapes. It adds to their `translate`. */
import { featureLoaded } from '../../../core/extension/index.js';
import type { Point } from '../../../core/scene/index.js';
import type { Setting } from '../../../core/timeline/index.js';
import { mixAt } from '../../../core/tracks/index.js';
import { LINEAR } from '../../../core/values/index.js';
import type { Glimpse } from '../../motion/index.js';
import { entityOf } from '../../plugins/index.js';
import { during } from '../../presets/index.js';
import { moveOf, wayOf, type Separation } from '../../swap/index.js';
import { fault } from '../messages.js';
import { boardParts } from '../parts.js';
import { Poses } from '../pose.js';
import { posed, propertyOf } from '../properties.js';
import type { Drawn, Figure, Shape } from '../shape.js';

/** How far a timeline has moved each point at some time. The board itself is not touched. */
function shiftsAt({ tracks, time }: Glimpse): Map<Drawn, Point> {
  const poses = new Poses();
  const copies = new Map<Figure, Figure>();
  for (const track of tracks) {
    const { figure, name, mix } = posed.get(track.property) ?? {};
    if (!figure) continue;
    if (!copies.has(figure)) copies.set(figure, { ...figure, courses: new Map() });
    poses.follow(copies.get(figure)!, name!, (at) => mixAt(track, at, mix));
  }
  return poses.shifts(copies.values(), time);
}

function boxOf({ element, points, homes }: Shape, shifts: Map<Drawn, Point>): { centre: Point; size: Point } {
  const places = points.map(
    (point, index) => homes[index].map((at, axis) => at + (shifts.get(point)?.[axis] ?? 0)) as Point,
  );
  if (element.elType === 'circle') return { centre: places[0], size: [2 * element.Radius!(), 2 * element.Radius!()] };
  const [least, most] = [Math.min, Math.max].map((extreme) =>
    [0, 1].map((axis) => extreme(...places.map((place) => place[axis]))),
  );
  return {
    centre: [(least[0] + most[0]) / 2, (least[1] + most[1]) / 2],
    size: [most[0] - least[0], most[1] - least[1]],
  };
}

boardParts.add({
  shapeSwaps(use, easel) {
    const shapeOf = (target: Element): Shape => easel.shapeOf(entityOf(target));
    const shape = shapeOf(use.target);
    const all = use.subject.peers!.all.map(({ target }) => shapeOf(target!));
    const bound = all.find(({ points }) => !points.length);
    if (bound) throw fault('noFreePoints', bound.element.elType, 'swap');
    if (all.length === 2 && all[0].points.some((point) => all[1].points.includes(point))) throw fault('sharedPoints');

    const move = moveOf(use, (targets, glimpse): Separation => {
      const shifts = shiftsAt(glimpse);
      const [a, b] = targets.map((target) => boxOf(shapeOf(target), shifts));
      return { gap: [b.centre[0] - a.centre[0], b.centre[1] - a.centre[1]], sizes: [a.size, b.size], grain: 1e-6 };
    });
    const property = propertyOf(shape, 'translate', easel);
    const way = wayOf(move, use.options.arc, 1);
    const at = (place?: Point): Setting => ({ text: place?.join(' ') ?? '', sign: place ? 1 : 0, anchored: true });
    return way.map(([offset, place], index) => ({
      property,
      from: at(way[index - 1]?.[1]),
      to: at(place),
      retime: during(way[index - 1]?.[0] ?? 0, offset, LINEAR, true, true),
    }));
  },
});
featureLoaded('board swaps');
