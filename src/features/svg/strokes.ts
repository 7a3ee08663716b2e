/** A shape's outline as separate strokes, measured and cut by the browser's own geometry. */
import { svg } from '../../core/scene/create.js';
import { memoize } from '../../core/values/text.js';

interface Stroke {
  /** It starts with an absolute move. */
  data: string;
  length: number;
  /** Points along it, closer where it bends, with how far along each is. */
  points: [x: number, y: number, along: number][];
}

const MOVE = /^m\s*([+-]?(?:\d*\.\d+|\d+\.?)(?:e[+-]?\d+)?)[\s,]*([+-]?(?:\d*\.\d+|\d+\.?)(?:e[+-]?\d+)?)[\s,]*/;

function pointsAlong(shape: SVGGeometryElement, length: number): Stroke['points'] {
  const at = (along: number): Stroke['points'][number] => {
    const { x, y } = shape.getPointAtLength(along);
    return [x, y, along];
  };
  const points = [at(0)];
  const extend = (end: Stroke['points'][number]): void => {
    const start = points.at(-1)!;
    const span = end[2] - start[2];
    // A stretch is straight when its ends are as far apart as it is long.
    const isStraight = Math.hypot(end[0] - start[0], end[1] - start[1]) > span * 0.9999 && span <= length / 8;
    if (!isStraight && span > length / 4000) extend(at(start[2] + span / 2));
    if (points.at(-1) === start) points.push(end);
    else extend(end);
  };
  extend(at(length));
  return points;
}

function strokeOf(shape: SVGGeometryElement, data: string): Stroke {
  const length = shape.getTotalLength();
  let points: Stroke['points'] | undefined;
  return {
    data,
    length,
    get points() {
      return (points ??= pointsAlong(shape, length));
    },
  };
}

const strokesOfData = memoize((whole): Stroke[] => {
  let pen = { x: 0, y: 0 };
  return (whole.match(/m[^m]*/gi) ?? []).map((written) => {
    const [move, x, y] = MOVE.exec(written) ?? [];
    const rest = move && written.slice(move.length);
    // Pairs that follow a relative move are relative lines.
    const data = move
      ? `M${pen.x + Number(x)} ${pen.y + Number(y)}${/^[\d.+-]/.test(rest!) ? 'l' : ''}${rest}`
      : written;
    const path = svg('path', { d: data }) as SVGPathElement;
    const stroke = strokeOf(path, data);
    pen = stroke.length
      ? path.getPointAtLength(stroke.length)
      : { x: pen.x + Number(x ?? 0), y: pen.y + Number(y ?? 0) };
    return stroke;
  });
});

export function strokesOf(shape: SVGGeometryElement): Stroke[] {
  if (shape instanceof SVGPathElement) return strokesOfData(shape.getAttribute('d') ?? '');
  return shape.getClientRects().length ? [strokeOf(shape, '')] : [];
}

function between({ points }: Stroke, from: number, to: number): string {
  const at = (along: number): number[] => {
    const index = Math.max(
      points.findIndex((point) => point[2] >= along),
      1,
    );
    const [a, b] = [points[index - 1], points[index]];
    const part = (along - a[2]) / (b[2] - a[2]) || 0;
    return [a[0] + (b[0] - a[0]) * part, a[1] + (b[1] - a[1]) * part];
  };
  const inside = points.filter(([, , along]) => along > from && along < to);
  return `M${[at(from), ...inside, at(to)].map(([x, y]) => `${+x.toFixed(3)} ${+y.toFixed(3)}`).join('L')}`;
}

/** Path data for a stretch of some strokes, one after another. A dot takes as long as a short stroke. */
export function stretchOf(strokes: Stroke[], start: number, end: number): string {
  const whole = strokes.reduce((sum, { length }) => sum + length, 0);
  const shares = strokes.map(({ length }) => Math.max(length, whole / 200));
  const total = shares.reduce((sum, share) => sum + share, 0);
  let before = 0;
  return strokes
    .map((stroke, index) => {
      const [from, to] = [start, end].map((part) => Math.min(Math.max((part * total - before) / shares[index], 0), 1));
      before += shares[index];
      if (!(to > from)) return '';
      return (!from && to === 1 && stroke.data) || between(stroke, from * stroke.length, to * stroke.length);
    })
    .join('');
}
