import type { Board } from 'jsxgraph';
import { watchAllPlaybacks } from '../../core/playback/index.js';
import { numbersIn } from '../../core/properties/index.js';
import { unwatched, type Point } from '../../core/scene/index.js';
import { hexOf } from './attributes.js';
import { overlay, OVERLAYS, strokesOf } from './overlay.js';
import { Poses, POSES } from './pose.js';
import { COORDS_BY_USER, type Drawn, type Figure, type Shape } from './shape.js';

/** Those that have something to show. A playback flushes them all as soon as it has drawn. */
const stale = new Set<Painter>();

watchAllPlaybacks(() => stale.forEach((painter) => painter.flush()));

/** Unlike its other parts, a shape's points do not inherit whether it shows. */
const isOwnPoint = ({ elType, visProp }: Drawn): boolean => elType === 'point' && typeof visProp.visible === 'boolean';

export function readAttribute({ element }: Shape, name: string): unknown {
  if (name === 'value') return element.Value!();
  if (name === 'radius' && element.Radius) return element.Radius();
  const from = name.startsWith('stroke') ? strokesOf(element)[0] : element;
  return from.visProp[name.toLowerCase()];
}

/** JSXGraph looks these up in tables. */
const WHOLE_NUMBERS = new Set(['layer', 'dash', 'digits']);

function attributeValue(name: string, text: string): unknown {
  if (name === 'visible') return text === '1';
  return /color$/i.test(name) ? hexOf(numbersIn(text)) : Number(text);
}

/** The parts that do not inherit an attribute from their shape. */
function partsToSet({ element, parts }: Shape, name: string): Drawn[] {
  if (name.startsWith('stroke')) return element.borders ?? [];
  return name === 'visible' ? parts.filter(isOwnPoint) : [];
}

function writeAttribute(shape: Shape, name: string, text?: string): void {
  const { element, originals } = shape;
  if (!originals.has(name)) originals.set(name, readAttribute(shape, name));
  // A radius may be a term, which setting a number would lose.
  if (!originals.has('radius term')) originals.set('radius term', element.updateRadius);
  const value = text === undefined ? originals.get(name) : attributeValue(name, text);
  if (name === 'value') element.setValue!(value as number);
  else if (name === 'radius' && element.elType === 'circle')
    element.setRadius!(text === undefined ? originals.get('radius term') : Math.max(value as number, 0));
  else {
    const key = name.toLowerCase();
    const alpha = name.toLowerCase().replace('color', 'opacity');
    for (const part of [element, ...partsToSet(shape, name)]) {
      const kept = part.visProp[alpha];
      part.setAttribute({ [name]: WHOLE_NUMBERS.has(name) ? Math.round(value as number) : value });
      // JSXGraph moves a colour's alpha into the opacity, for good. Left in the colour, the two multiply.
      if (key !== alpha) Object.assign(part.visProp, { [key]: value, [alpha]: kept });
    }
  }
}

/** Gathers what tracks write, and shows it with one update of the board. */
export class Painter {
  readonly poses = new Poses();
  readonly #changed = new Map<Shape, Set<string>>();
  readonly #posed = new Set<Figure>();
  readonly #overlaid = new Set<Shape>();
  /** Set where a shape has come to need one that was made after it. */
  updatesTwice = false;
  #origin?: Point;

  constructor(private readonly board: Board) {
    // Dragging a slider redraws shapes too.
    board.on('update', () =>
      this.#overlaid.forEach((shape) => overlay(shape, [board.canvasWidth, board.canvasHeight])),
    );
  }

  write(shape: Shape, name: string, text?: string): void {
    this.#note(shape, name, text);
    if (OVERLAYS.includes(name)) this.#overlaid.add(shape);
    else this.#changed.set(shape, (this.#changed.get(shape) ?? new Set()).add(name));
  }

  pose(figure: Figure | Shape, name: string, text?: string): void {
    this.#note(figure, name, text);
    this.#posed.add(figure);
    if (name === 'rotate' && 'element' in figure && figure.element.elType === 'text') this.#overlaid.add(figure);
  }

  /** Puts the point (0, 0) at a pixel of the board. Then the axes and the grid are drawn again too. */
  moveOrigin(x: number, y: number): void {
    this.#origin = [x, y];
    this.touch();
  }

  /** Asks for an update. */
  touch(): void {
    // This is for whatever shows tracks without a playback.
    if (!stale.has(this)) queueMicrotask(() => this.flush());
    stale.add(this);
  }

  flush(): void {
    const board = this.board as Board & { isSuspendedUpdate: boolean; renderer?: object };
    if (!stale.delete(this) || !board.renderer) return;
    unwatched(() => {
      // `unsuspendUpdate` would redraw the axes too.
      board.isSuspendedUpdate = true;
      for (const [shape, names] of this.#changed)
        for (const name of names) writeAttribute(shape, name, shape.values.get(name));
      this.#changed.clear();
      this.#move();
      board.isSuspendedUpdate = false;
      if (this.#origin) board.moveOrigin(...this.#origin, false);
      else board.update();
      if (this.updatesTwice) board.update();
      this.#origin = undefined;
    });
    for (const shape of this.#overlaid)
      if (![...OVERLAYS, 'rotate'].some((name) => shape.values.has(name))) this.#overlaid.delete(shape);
  }

  #note({ values }: Figure, name: string, text?: string): void {
    if (text === undefined) values.delete(name);
    else values.set(name, text);
    this.touch();
  }

  #move(): void {
    const shifts = this.poses.shifts(this.#posed);
    for (const figure of this.#posed) {
      figure.points.forEach((point, index) => {
        const [x, y] = figure.homes[index];
        const [dx, dy] = shifts.get(point)!;
        if (point.X!() !== x + dx || point.Y!() !== y + dy) point.setPositionDirectly(COORDS_BY_USER, [x + dx, y + dy]);
      });
      if (!POSES.some((name) => figure.values.has(name))) this.#posed.delete(figure);
    }
  }
}
