export type Curve = (x: number) => number;

const { PI, cos, sqrt } = Math;

const back =
  (overshoot: number): Curve =>
  (x) =>
    x * x * ((overshoot + 1) * x - overshoot);

const elastic =
  (period: number): Curve =>
  (x) =>
    x && 2 ** (10 * x - 10) * cos(((10 * x - 10) * 2 * PI) / period);

/** Each arc of a bounce: where it ends, its middle and its depth. */
const ARCS = [
  [1, 0, 1],
  [2, 1.5, 1 / 4],
  [2.5, 2.25, 1 / 16],
];
const LAST_ARC = [2.75, 2.625, 1 / 64];

function bounce(x: number): number {
  const fall = (1 - x) * 2.75;
  const [, middle, depth] = ARCS.find(([end]) => fall < end) ?? LAST_ARC;
  return depth - (fall - middle) ** 2;
}

/** Each family's ease-in curve and, where it differs, the one that its in-out form is made of. */
const families: Record<string, Curve[]> = {
  Quad: [(x) => x ** 2],
  Cubic: [(x) => x ** 3],
  Quart: [(x) => x ** 4],
  Quint: [(x) => x ** 5],
  Sine: [(x) => 1 - cos((x * PI) / 2)],
  Expo: [(x) => x && 2 ** (10 * x - 10)],
  Circ: [(x) => 1 - sqrt(1 - x * x)],
  Elastic: [elastic(3), elastic(4.5)],
  Back: [back(1.70158), back(1.70158 * 1.525)],
  Bounce: [bounce],
};

export const curves: Record<string, Curve> = { linear: (x) => x, swing: (x) => (1 - cos(x * PI)) / 2 };

for (const [family, [easeIn, half = easeIn]] of Object.entries(families)) {
  curves[`easeIn${family}`] = easeIn;
  curves[`easeOut${family}`] = (x) => 1 - easeIn(1 - x);
  curves[`easeInOut${family}`] = (x) => (x < 0.5 ? half(2 * x) / 2 : 1 - half(2 - 2 * x) / 2);
}

/** GSAP's elastic, which takes an amplitude and a period. */
function swinging(amplitude: number, period: number): Curve {
  const height = Math.max(amplitude, 1);
  const length = period / Math.min(amplitude, 1);
  const shift = Math.asin(1 / height);
  return (x) => x && -height * 2 ** (10 * x - 10) * Math.sin(((1 - x) * 2 * PI) / length - shift);
}

/** `back` or `elastic` with arguments, as GSAP has them. */
export function tunedCurve(family: string, way: string, [first, second]: number[]): Curve {
  const easeIn =
    family === 'back' ? back(first ?? 1.70158) : swinging(first ?? 1, second ?? (way === 'inout' ? 0.45 : 0.3));
  if (way === 'inout') return (x) => (x < 0.5 ? easeIn(2 * x) / 2 : 1 - easeIn(2 - 2 * x) / 2);
  return way === 'in' ? easeIn : (x) => 1 - easeIn(1 - x);
}
