/**
 * What every contender animates. A tween moves each element from one set of values to another, linearly.
 * Its start is spread evenly over `stagger` milliseconds, from the first element to the last.
 */

const move = { from: { x: 0, rotate: 0, opacity: 1 }, to: { x: 200, rotate: 180, opacity: 0.2 } };

export const plans = {
  together: { tweens: [{ ...move, at: 0, duration: 5000, stagger: 500 }] },
  cascade: { tweens: [{ ...move, at: 0, duration: 400, stagger: 4600 }] },
};

/** What an element must show at a time, for checking that the contenders draw the same frames. */
export function expectedValues({ tweens }, fraction, time) {
  const values = {};
  for (const { from, to, at, duration, stagger } of tweens) {
    const progress = Math.min((time - at - stagger * fraction) / duration, 1);
    for (const name in to) {
      if (progress >= 0) values[name] = from[name] + (to[name] - from[name]) * progress;
      else values[name] ??= from[name];
    }
  }
  return values;
}
