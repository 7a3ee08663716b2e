/** Spells a curve in CSS, as briefly as it can. */

export const short = (value: number): string => `${+value.toFixed(4)}`.replace(/^(-?)0\./, '$1.');

export type Points = [level: number, at: number][];

/** Many easings are cubic polynomials, which a Bézier curve says exactly, and far more briefly. */
function cubicThrough(points: Points): string | undefined {
  const inner = points.slice(1, -1).map(([level, x]) => [3 * x * (1 - x) ** 2, 3 * x * x * (1 - x), level - x ** 3]);
  const sumOf = (i: number, j: number): number => inner.reduce((sum, terms) => sum + terms[i] * terms[j], 0);
  const divisor = sumOf(0, 0) * sumOf(1, 1) - sumOf(0, 1) ** 2;
  const [a, b] = [0, 1].map(
    (own) => (sumOf(own, 2) * sumOf(1 - own, 1 - own) - sumOf(1 - own, 2) * sumOf(0, 1)) / divisor,
  );
  const isExact =
    inner.length > 8 && inner.every(([early, late, rest]) => Math.abs(a * early + b * late - rest) < 1e-4);
  return isExact && !points[0][0] && points.at(-1)![0] === 1
    ? `cubic-bezier(.3333,${short(a)},.6667,${short(b)})`
    : undefined;
}

/** @param length How long it takes, in milliseconds. Each point is placed to a tenth of one. */
export function easingOf(points: Points, length: number): string | undefined {
  const start = points[0][1];
  const end = points.at(-1)![1];
  const digits = Math.max(Math.ceil(Math.log10(length / 10)), 0);
  const own: Points = points.map(([level, at]) => [level, +((at - start) / (end - start)).toFixed(6)]);
  const stops = own.map(([level, part]) => `${short(level)} ${short(+(100 * part).toFixed(digits))}%`);
  return `${stops}` === '0 0%,1 100%' ? undefined : (cubicThrough(own) ?? `linear(${stops})`);
}
