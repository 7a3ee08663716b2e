import { numbersIn } from '../unblended/mixed.js';
/** Where a shape's points are: morphed, then turned, then moved. */
import { mixAt } from '../unblended/sample.js';
import type { Pair, Shape } from './shape.js';

/** A turn to `angle` degrees from the drawn pose. It keeps its pivot and its time, so that a later turn about another point starts where it ended. */
export type Turn = [angle: number, pivot: Pair | null, time: number];

export function pairsIn(text: string): Pair[] {
  const numbers = numbersIn(text);
  return numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]] as Pair]));
}

const angleOf = (turns: Turn[]): number => turns.at(-1)?.[0] ?? 0;

/** Adds a turn to those before it. A sign of 2 marks an angle that is not relative. */
export function addTurn(start: string, amount: string, sign: number): string {
  const [turns, [[angle, ...rest]]] = [JSON.parse(start), JSON.parse(amount)] as Turn[][];
  return JSON.stringify([...turns, [sign === 2 ? angle : angleOf(turns) + sign * angle, ...rest]]);
}

export function mixTurns(start: string, end: string, progress: number): string {
  const [from, to] = [JSON.parse(start), JSON.parse(end)] as Turn[][];
  const turns = to.length >= from.length ? to : from;
  const angle = angleOf(from) + (angleOf(to) - angleOf(from)) * progress;
  return JSON.stringify(turns.map((turn, index) => (index < turns.length - 1 ? turn : [angle, ...turn.slice(1)])));
}

export function poseOf({ homes, values, translation }: Shape): Pair[] {
  let points = values.has('morph') ? pairsIn(values.get('morph')!) : homes;
  let before = 0;
  for (const [angle, pivot, time] of JSON.parse(values.get('rotate') ?? '[]') as Turn[]) {
    // A pivot is a place on the board, so it allows for where the shape had been moved to when the turn began.
    const moved = pivot && translation ? numbersIn(mixAt(translation, time)) : [0, 0];
    const [x, y] = [0, 1].map((axis) =>
      pivot ? pivot[axis] - moved[axis] : points.reduce((sum, point) => sum + point[axis], 0) / points.length,
    );
    const radians = ((angle - before) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    points = points.map(([across, up]) => [
      x + (across - x) * cos - (up - y) * sin,
      y + (across - x) * sin + (up - y) * cos,
    ]);
    before = angle;
  }
  const [dx = 0, dy = 0] = numbersIn(values.get('translate') ?? '');
  return points.map(([x, y]) => [x + dx, y + dy]);
}
