/** Where a figure's points are: morphed, then turned, then moved. */
import { numbersIn } from '../../core/properties/index.js';
import type { Point } from '../../core/scene/index.js';
import { centreOf, type Drawn, type Figure } from './shape.js';

export const POSES = ['morph', 'rotate', 'translate'];

/** The sign of an angle that is not relative. It is a sign all the same, since the turns before it must be kept. */
export const ABSOLUTE = 2;

/** A place on the board, the index of one of the figure's points, or their average. */
export type Pivot = Point | number | null;

/** A turn to `angle` degrees from the drawn pose. It keeps its pivot and its time, so that a later turn about another point starts where it ended. */
export type Turn = [angle: number, pivot: Pivot, time: number];

export function pairsIn(text: string): Point[] {
  const numbers = numbersIn(text);
  return numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]] as Point]));
}

const angleOf = (turns: Turn[]): number => turns.at(-1)?.[0] ?? 0;

/** Adds a turn to those before it. */
export function addTurn(start: string, amount: string, sign: number): string {
  const [turns, [[angle, ...rest]]] = [JSON.parse(start), JSON.parse(amount)] as Turn[][];
  return JSON.stringify([...turns, [sign === ABSOLUTE ? angle : angleOf(turns) + sign * angle, ...rest]]);
}

export function mixTurns(start: string, end: string, progress: number): string {
  const [from, to] = [JSON.parse(start), JSON.parse(end)] as Turn[][];
  const turns = to.length >= from.length ? to : from;
  const angle = angleOf(from) + (angleOf(to) - angleOf(from)) * progress;
  return JSON.stringify(turns.map((turn, index) => (index < turns.length - 1 ? turn : [angle, ...turn.slice(1)])));
}

export const turnedBy = ({ values }: Figure): number => angleOf(JSON.parse(values.get('rotate') ?? '[]') as Turn[]);

type Shifts = Map<Drawn, Point>;

const NONE: Point = [0, 0];

/** Works out where the figures of one board put their points. A point that several share goes where all their moves add up to. */
export class Poses {
  /** Those that the timeline moves at some time. */
  readonly #figures = new Set<Figure>();
  readonly #past = new Map<Figure, Map<number, Point[]>>();

  /** Notes the course of one of a figure's properties, until the returned function is called. */
  follow(figure: Figure, name: string, course: (time: number) => string): () => void {
    figure.courses.set(name, course);
    this.#figures.add(figure);
    this.#past.clear();
    return () => {
      if (figure.courses.get(name) === course) figure.courses.delete(name);
      if (!figure.courses.size) this.#figures.delete(figure);
      this.#past.clear();
    };
  }

  /** How far these figures move each of their points now, or with a time, then. */
  shifts(figures: Iterable<Figure>, time = Infinity): Shifts {
    const shifts: Shifts = new Map();
    for (const figure of figures) {
      this.#placesOf(figure, time).forEach(([x, y], index) => {
        const home = figure.homes[index];
        const [dx, dy] = shifts.get(figure.points[index]) ?? NONE;
        shifts.set(figure.points[index], [dx + x - home[0], dy + y - home[1]]);
      });
    }
    return shifts;
  }

  #placesOf(figure: Figure, time: number): Point[] {
    const valueOf = (name: string): string | undefined =>
      time === Infinity ? figure.values.get(name) : figure.courses.get(name)?.(time);
    let places = valueOf('morph') ? pairsIn(valueOf('morph')!) : figure.homes;
    let before = 0;
    for (const [angle, pivot, began] of JSON.parse(valueOf('rotate') ?? '[]') as Turn[]) {
      if (began < time) places = turn(places, this.#carried(figure, began), angle - before, pivot);
      before = angle;
    }
    const [dx = 0, dy = 0] = numbersIn(valueOf('translate') ?? '');
    return places.map(([x, y]) => [x + dx, y + dy]);
  }

  /** How far each of a figure's points had been carried at some time: by its own `translate`, and by other figures. */
  #carried(figure: Figure, time: number): Point[] {
    const known = this.#past.get(figure) ?? new Map<number, Point[]>();
    this.#past.set(figure, known);
    if (!known.has(time)) {
      const others = [...this.#figures].filter(
        (other) => other !== figure && other.points.some((point) => figure.points.includes(point)),
      );
      const shifts = this.shifts(others, time);
      const [dx = 0, dy = 0] = numbersIn(figure.courses.get('translate')?.(time) ?? '');
      known.set(
        time,
        figure.points.map((point) => shifts.get(point) ?? NONE).map(([x, y]) => [x + dx, y + dy]),
      );
    }
    return known.get(time)!;
  }
}

/** A pivot is a place on the board, so points turn from where they had been carried to when the turn began. */
function turn(places: Point[], carried: Point[], degrees: number, pivot: Pivot): Point[] {
  const seen = places.map(([x, y], index): Point => [x + carried[index][0], y + carried[index][1]]);
  const [x, y] = (typeof pivot === 'number' ? seen.at(pivot) : pivot) ?? centreOf(seen);
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  return seen.map(([across, up], index) => [
    x + (across - x) * cos - (up - y) * sin - carried[index][0],
    y + (across - x) * sin + (up - y) * cos - carried[index][1],
  ]);
}
