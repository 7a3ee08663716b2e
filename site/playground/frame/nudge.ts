/** Shows a gesture on its element while it lasts, with no compile, however long the timeline is. */
import { centreOf } from '../../../src/core/scene/index.js';

export interface Pose {
  x: number;
  y: number;
  rotate: number;
  scale: number;
}

export const NO_CHANGE: Pose = { x: 0, y: 0, rotate: 0, scale: 1 };

export function poseOf(element: Element): Pose {
  const { translate, rotate, scale, width, height } = getComputedStyle(element);
  const [x, y] = [width, height].map((size, axis) => {
    const length = translate.split(' ')[axis] ?? '';
    return (parseFloat(length) || 0) * (length.endsWith('%') ? (parseFloat(size) || 0) / 100 : 1);
  });
  return { x, y, rotate: parseFloat(rotate.split(' ').at(-1)!) || 0, scale: scale === 'none' ? 1 : parseFloat(scale) };
}

export const centreOnScreen = (element: Element): DOMPoint =>
  new DOMPoint(...centreOf(element.getBoundingClientRect()));

export class Nudge {
  change = NO_CHANGE;
  /** From a distance on the screen to one of the element's own. It is absent if the element cannot be moved. */
  readonly toLocal?: DOMMatrix;
  /** A shape of a drawing turns about that drawing's corner, unless it is told otherwise. */
  readonly needsCentre: boolean;
  readonly #animation: Animation;
  /** It replaces the angle. Chromium gets the sum wrong when one is added to an angle that is under way. */
  #turning?: Animation;
  #ownAngle?: number;

  constructor(
    readonly target: Element,
    isAboutCentre: boolean,
  ) {
    const { transformBox, transformOrigin, transform } = getComputedStyle(target);
    const isShape = target instanceof SVGElement && !!target.ownerSVGElement;
    this.needsCentre =
      isAboutCentre && isShape && `${transformBox} ${transformOrigin} ${transform}` === 'view-box 0px 0px none';
    if (this.needsCentre)
      Object.assign((target as SVGElement).style, { transformBox: 'fill-box', transformOrigin: 'center' });
    this.#animation = target.animate(null, { duration: 0, fill: 'both', composite: 'add' });
    // A trial move tells what a stage, a viewBox or a turned ancestor does to distances.
    const [start, across, down] = [{}, { x: 100 }, { y: 100 }].map((trial) => {
      this.set(trial);
      return centreOnScreen(target);
    });
    this.set({});
    const axes = [across, down].flatMap(({ x, y }) => [(x - start.x) / 100, (y - start.y) / 100]);
    const inverse = new DOMMatrix([...axes, 0, 0]).inverse();
    if (Number.isFinite(inverse.a)) this.toLocal = inverse;
  }

  set(change: Partial<Pose>): void {
    const { x, y, rotate, scale } = (this.change = { ...NO_CHANGE, ...change });
    const frame = { translate: `${x}px ${y}px`, scale };
    (this.#animation.effect as KeyframeEffect).setKeyframes([frame, frame]);
    this.#turning?.cancel();
    if (!rotate) return;
    const angle = `${(this.#ownAngle ??= poseOf(this.target).rotate) + rotate}deg`;
    this.#turning = this.target.animate({ rotate: [angle, angle] }, { duration: 0, fill: 'both' });
  }

  /** Reads the element as it is without the gesture. */
  beneath<Result>(read: () => Result): Result {
    const { change } = this;
    this.set({});
    try {
      return read();
    } finally {
      this.set(change);
    }
  }

  cancel(): void {
    this.#animation.cancel();
    this.#turning?.cancel();
  }
}
