import { fault } from '../problems/index.js';
import type { Curve } from './easing-curves.js';
import { parseNumber } from './quantity.js';
import { split } from './text.js';

const { cos, exp, sin, sqrt } = Math;

/** A damped spring let go at 0, over the time that it takes to come within 0.05% of 1. */
function spring(stiffness: number, damping: number, mass: number): Curve {
  const decay = damping / (2 * mass);
  const discriminant = stiffness / mass - decay * decay;
  // A critically damped spring is the limit of both other kinds.
  const frequency = sqrt(Math.abs(discriminant)) || decay * 1e-6;
  const swings = discriminant >= 0;
  const slow = decay - frequency;
  const fast = decay + frequency;
  const gap = (time: number): number =>
    swings
      ? exp(-decay * time) * (cos(frequency * time) + (decay / frequency) * sin(frequency * time))
      : (fast * exp(-slow * time) - slow * exp(-fast * time)) / (2 * frequency);
  const reach = (time: number): number =>
    swings ? exp(-decay * time) * Math.hypot(1, decay * Math.min(time, 1 / frequency)) : gap(time);
  let settled = 1 / fast;
  while (reach(settled) > 5e-4) settled *= 1.02;
  return (x) => (x < 1 ? 1 - gap(x * settled) : 1);
}

/** Reads the arguments of `spring(stiffness, damping, mass)`. */
export function parseSpring(args: string): Curve {
  const [stiffness = 100, damping = 10, mass = 1, ...extra] = split(args, ',').filter(Boolean).map(parseNumber);
  if (extra.length || ![stiffness, damping, mass].every((amount) => amount >= 1e-3 && amount <= 1e6))
    throw fault('badSpring');
  return spring(stiffness, damping, mass);
}
