/**
 * The browser watches the box that is drawn. For a source that a transform moves or a clip-path cuts, that is not its
 * place in the layout, so such a source is measured instead.
 */
import { answer } from '../properties/index.js';
import { tracksOn, undisturbed } from '../renderer/index.js';
import { isA, outerBoxOf, overlap, reachOf, roomOf } from '../scene/index.js';
import type { Track } from '../tracks/index.js';

/** How much of a box is in view, as the browser or a measurement tells it. */
export type Sighting = Pick<
  IntersectionObserverEntry,
  'target' | 'boundingClientRect' | 'intersectionRect' | 'rootBounds'
> & {
  isSeen: boolean;
};

const IN_PLACE: Keyframe = { transform: 'none', translate: 'none', rotate: 'none', scale: 'none' };

/** A shape's transforms are part of its drawing. */
const isShape = (box: Element): boolean => isA(box, SVGElement) && !!box.ownerSVGElement;

/** Whether the box that is drawn may differ from the place. */
export function isDisplaced(box: Element): boolean {
  const names = ['clip-path', ...(isShape(box) ? [] : Object.keys(IN_PLACE))];
  // Resolved values would need layout.
  return answer(names.map((name) => ({ target: box, name, unresolved: true }))).some((text) => text && text !== 'none');
}

/** Whether an animation is moving it by way of layout. */
export const isReflowing = (box: Element): boolean =>
  box
    .getAnimations()
    .flatMap(({ effect, playState }) => (playState === 'running' ? (effect as KeyframeEffect).getKeyframes() : []))
    .some((frame) => Object.keys(frame).some((key) => /^(top|right|bottom|left|inset|margin)/.test(key)));

/** The ancestors that are on their way to their own places, as in an entrance, and carry a box with them. */
export function carriersOf(box: Element): Element[] {
  const isArriving = ({ property, busyUntil }: Track): boolean => property.name in IN_PLACE && busyUntil < Infinity;
  const carriers: Element[] = [];
  for (let holder = outerBoxOf(box); holder; holder = outerBoxOf(holder))
    if (tracksOn(holder).some(isArriving) && isDisplaced(holder)) carriers.push(holder);
  return carriers;
}

/** How far each place was from its drawn box, which is enough to tell that it is still far from the screen. */
const shifts = new WeakMap<Element, [x: number, y: number]>();

const screenBox = (): DOMRect => new DOMRect(0, 0, document.documentElement.clientWidth, innerHeight);

function isFar(box: Element): boolean {
  const shift = shifts.get(box);
  if (!shift) return false;
  const { left, top, right, bottom } = box.getBoundingClientRect();
  const [x, y] = shift;
  return bottom + y < -innerHeight || top + y > 2 * innerHeight || right + x < -innerWidth || left + x > 2 * innerWidth;
}

/** A box with no size counts where it touches. */
function shows(place: DOMRect, room: DOMRect): boolean {
  const { width, height } = overlap(place, room);
  return (
    (place.width ? width > 0 : place.left >= room.left && place.left <= room.right) &&
    (place.height ? height > 0 : place.top >= room.top && place.top <= room.bottom)
  );
}

/** Looks at the places of some boxes. Those that `mayBeSkipped` and are far from the screen are left out. */
export function measureSightings(all: Element[], mayBeSkipped: (box: Element) => boolean): Sighting[] {
  const boxes = all.filter((box) => !(mayBeSkipped(box) && isFar(box)));
  const drawn = boxes.map((box) => box.getBoundingClientRect());
  let places = drawn;
  let rooms: DOMRect[][] = [];
  undisturbed(
    [...boxes.filter(isReflowing), ...boxes.flatMap(carriersOf)].map((target) => ({ target })),
    () => {
      const holds = boxes.map((box) =>
        isShape(box) ? undefined : box.animate([IN_PLACE, IN_PLACE], { fill: 'both' }),
      );
      places = boxes.map((box) => box.getBoundingClientRect());
      rooms = boxes.map((box) => [reachOf(box), roomOf(box, /hidden|clip|auto|scroll/)]);
      for (const hold of holds) hold?.cancel();
    },
  );
  const rootBounds = screenBox();
  return boxes.map((target, index) => {
    // A transform may be what brings a box in from a place that no scrolling would ever show.

    const place = shows(places[index], rooms[index][0]) ? places[index] : drawn[index];
    const room = overlap(rooms[index][1], rootBounds);
    const isShown = target.checkVisibility();
    if (isShown) shifts.set(target, [place.x - drawn[index].x, place.y - drawn[index].y]);
    const isSeen = isShown && room.width * room.height > 0 && shows(place, room);
    return { target, boundingClientRect: place, intersectionRect: overlap(place, room), rootBounds, isSeen };
  });
}
