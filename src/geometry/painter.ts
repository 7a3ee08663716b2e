import type { Board } from 'jsxgraph';
import { unwatched } from '../scene/watch.js';
import { numbersIn } from '../unblended/mixed.js';
import { hexOf } from './attributes.js';
import { poseOf } from './pose.js';
import type { Drawn, Pair, Shape } from './shape.js';

const COORDS_BY_USER = 1;

const POSES = ['morph', 'rotate', 'translate'];

/** These are laid over what JSXGraph has drawn, after each update. */
const OVERLAYS = ['draw', 'fade', 'highlight'];

const strokesOf = (element: Drawn): Drawn[] => element.borders ?? [element];

export function readAttribute({ element }: Shape, name: string): unknown {
  if (name === 'value') return element.Value!();
  if (name === 'radius' && element.Radius) return element.Radius();
  const from = name.startsWith('stroke') ? strokesOf(element)[0] : element;
  return from.visProp[name.toLowerCase()];
}

function writeAttribute(shape: Shape, name: string, text?: string): void {
  const { element, originals } = shape;
  if (!originals.has(name)) originals.set(name, readAttribute(shape, name));
  const value =
    text === undefined
      ? originals.get(name)
      : name === 'visible'
        ? text === '1'
        : /color$/i.test(name)
          ? hexOf(numbersIn(text))
          : Number(text);
  if (name === 'value') element.setValue!(value as number);
  else if (name === 'radius' && element.elType === 'circle') element.setRadius!(Math.max(value as number, 0));
  else {
    const [key, alpha] = [name.toLowerCase(), name.toLowerCase().replace('color', 'opacity')];
    for (const part of [element, ...(name.startsWith('stroke') ? (element.borders ?? []) : [])]) {
      const kept = part.visProp[alpha];
      // JSXGraph looks these up in tables.
      part.setAttribute({ [name]: /^(layer|dash|digits)$/.test(name) ? Math.round(value as number) : value });
      // It also moves a colour's alpha into the opacity, for good. Left in the colour, the two multiply.
      if (key !== alpha) Object.assign(part.visProp, { [key]: value, [alpha]: kept });
    }
  }
}

function overlay({ element, values }: Shape): void {
  const drawn = Math.min(Math.max(Number(values.get('draw') ?? 1), 0), 1);
  const [glow = 0, ...colour] = numbersIn(values.get('highlight') ?? '');
  const strokes = strokesOf(element).flatMap(({ rendNode }) => rendNode ?? []);
  const isPath = strokes.every((node) => node.getTotalLength) && !/point|glider/.test(element.elType);
  const tint = (own: unknown): string =>
    glow > 0 && own !== 'none' ? `color-mix(in srgb, ${hexOf(colour)} ${Math.min(glow, 1) * 100}%, ${own})` : '';

  for (const part of [element, ...(element.borders ?? []), element.label]) {
    const node = part?.rendNode;
    if (!node) continue;
    const opacity = Number(values.get('fade') ?? 1) * (isPath && part !== element.label ? 1 : drawn);
    node.style.opacity = opacity < 1 ? `${opacity}` : '';
    if (part === element.label) continue;
    for (const paint of ['stroke', 'fill'] as const) node.style[paint] = tint(node.getAttribute(paint) ?? 'none');
    node.style.fillOpacity = isPath && drawn < 1 ? `${Number(node.getAttribute('fill-opacity') ?? 1) * drawn}` : '';
  }
  if (!isPath) return;
  // One pen goes round all the strokes, at one speed.
  const lengths = strokes.map((node) => (drawn < 1 && node.style.display !== 'none' ? lengthOf(node) : 0));
  let ink = drawn * lengths.reduce((sum, length) => sum + length, 0);
  strokes.forEach(({ style }, index) => {
    style.strokeDasharray = drawn < 1 ? `${Math.max(ink, 0)} ${lengths[index] + 1}` : '';
    style.strokeOpacity = drawn < 1 && ink <= 0 ? '0' : '';
    style.markerEnd = style.markerStart = drawn < 1 ? 'none' : '';
    ink -= lengths[index];
  });
}

function lengthOf(node: SVGGeometryElement): number {
  try {
    return node.getTotalLength();
  } catch {
    // It is not being rendered.
    return 0;
  }
}

/** Gathers what tracks write, and shows it with one update of the board. */
export class Painter {
  readonly #changed = new Map<Shape, Set<string>>();
  readonly #posed = new Set<Shape>();
  readonly #overlaid = new Set<Shape>();

  constructor(private readonly board: Board) {
    // Dragging a slider redraws shapes too.
    board.on('update', () => this.#overlaid.forEach(overlay));
  }

  write(shape: Shape, name: string, text?: string): void {
    if (text === undefined) shape.values.delete(name);
    else shape.values.set(name, text);
    // Playback flushes at once. This is for whatever else shows tracks.
    if (!this.#changed.size) queueMicrotask(() => this.flush());
    this.#changed.set(shape, (this.#changed.get(shape) ?? new Set()).add(name));
  }

  flush(): void {
    const board = this.board as Board & { isSuspendedUpdate: boolean; renderer?: object };
    if (!this.#changed.size || !board.renderer) return this.#changed.clear();
    unwatched(() => {
      // `unsuspendUpdate` would redraw the axes too.
      board.isSuspendedUpdate = true;
      for (const [shape, names] of this.#changed) {
        for (const name of names) {
          if (POSES.includes(name)) this.#posed.add(shape);
          else if (OVERLAYS.includes(name)) this.#overlaid.add(shape);
          else writeAttribute(shape, name, shape.values.get(name));
        }
      }
      this.#changed.clear();
      this.#move();
      board.isSuspendedUpdate = false;
      board.update();
    });
    for (const shape of this.#overlaid)
      if (!OVERLAYS.some((name) => shape.values.has(name))) this.#overlaid.delete(shape);
  }

  /** A point that several shapes share goes where all their moves add up to. */
  #move(): void {
    const places = new Map<Drawn, Pair>();
    for (const shape of this.#posed) {
      poseOf(shape).forEach(([x, y], index) => {
        const [home, place] = [shape.homes[index], places.get(shape.points[index])];
        places.set(shape.points[index], place ? [place[0] + x - home[0], place[1] + y - home[1]] : [x, y]);
      });
      if (!POSES.some((name) => shape.values.has(name))) this.#posed.delete(shape);
    }
    for (const [point, place] of places)
      if (point.X!() !== place[0] || point.Y!() !== place[1]) point.setPositionDirectly(COORDS_BY_USER, place);
  }
}
