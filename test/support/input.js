// Real input, as the browser gets it from a person.
import { executeServerCommand } from '@web/test-runner-commands';

const send = (...steps) => executeServerCommand('input', steps);

/** A point of an element, as parts of its width and height. */
export function pointOn(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width * across, y + height * down].map(Math.round);
}

export const moveTo = (point) => send({ move: point });
export const press = (key) => send({ key });
export const clickAt = (point) => send({ move: point }, { down: true }, { down: false });
export const click = (element) => clickAt(pointOn(element));
export const letGo = () => send({ down: false });

const stepsBy = ([x, y], dx, dy) =>
  [1, 2, 3, 4].map((step) => ({ move: [x + (dx * step) / 4, y + (dy * step) / 4].map(Math.round) }));

/** Presses and moves, and keeps holding. */
export const dragBy = (point, dx, dy = 0) => send({ move: point }, { down: true }, ...stepsBy(point, dx, dy));

/** The same, letting go while still moving. */
export const flick = (point, dx) => send({ move: point }, { down: true }, ...stepsBy(point, dx, 0), { down: false });
