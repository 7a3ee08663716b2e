/**
 * What every contender animates. A tween moves each element from one set of values to another, linearly.
 * Its start is spread evenly over `stagger` milliseconds, from the first element to the last.
 */

const move = { from: { x: 0, rotate: 0, opacity: 1 }, to: { x: 200, rotate: 170, opacity: 0.2 } };
const tween = (from, to, at, duration, stagger = 500) => ({ from, to, at, duration, stagger });
const together = [{ ...move, at: 0, duration: 5000, stagger: 500 }];

const legs = [
  tween({ x: 0, opacity: 1 }, { x: 100, opacity: 0.5 }, 0, 1700),
  tween({ x: 100, opacity: 0.5 }, { x: 40, opacity: 0.9 }, 1700, 1700),
  tween({ x: 40, opacity: 0.9 }, { x: 200, opacity: 0.2 }, 3400, 1700),
];

export const plans = {
  // The same movement as its tweens, written as one.
  waypoints: { tweens: legs, path: { x: [0, 100, 40, 200], opacity: [1, 0.5, 0.9, 0.2] } },
  together: { tweens: together },
  controls: { tweens: together, controls: true },
  cascade: { tweens: [{ ...move, at: 0, duration: 400, stagger: 4600 }] },
  chained: {
    tweens: [
      tween({ x: 0, opacity: 1 }, { x: 100, opacity: 0.5 }, 0, 1400),
      tween({ x: 100, opacity: 0.5 }, { x: 40, opacity: 0.9 }, 1900, 1400),
      tween({ x: 40, opacity: 0.9 }, { x: 200, opacity: 0.2 }, 3800, 1400),
    ],
  },
  parts: {
    tweens: [tween({ x: 0, opacity: 1 }, { x: 200, opacity: 0.2 }, 0, 5000), tween({ y: 0 }, { y: 90 }, 0, 3100, 1500)],
  },
  looping: { tweens: [{ ...move, at: 0, duration: 2100, stagger: 500 }], loop: true },
  layout: { tweens: [tween({ width: 2, backgroundColor: 0 }, { width: 14, backgroundColor: 250 }, 0, 5000)] },
};

/** A value as CSS has it. A colour is given by its red. */
export const written = (name, value) =>
  name === 'backgroundColor' ? `rgb(${value}, 0, 0)` : name === 'width' ? `${value}px` : value;

export const lengthOf = ({ tweens }) => Math.max(...tweens.map(({ at, duration, stagger }) => at + duration + stagger));

/** What an element must show at a time, for checking that the contenders draw the same frames. */
export function expectedValues(plan, fraction, time) {
  const values = {};
  for (const { from, to, at, duration, stagger } of plan.tweens) {
    const progress = Math.min(((plan.loop ? time % lengthOf(plan) : time) - at - stagger * fraction) / duration, 1);
    for (const name in to) {
      if (progress >= 0) values[name] = from[name] + (to[name] - from[name]) * progress;
      else values[name] ??= from[name];
    }
  }
  return values;
}
