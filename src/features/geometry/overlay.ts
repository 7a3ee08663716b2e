/** What is laid over JSXGraph's drawing after each update: the pen, fades, highlights and the turn of a text. */
import { numbersIn } from '../../core/properties/index.js';
import type { Point } from '../../core/scene/index.js';
import { hexOf } from './attributes.js';
import { drawCurve } from './pen.js';
import { turnedBy } from './pose.js';
import type { Drawn, Shape } from './shape.js';

export const OVERLAYS = ['draw', 'fade', 'highlight'];

export const strokesOf = (element: Drawn): Drawn[] => element.borders ?? [element];

function lengthOf(node: SVGGeometryElement): number {
  try {
    return node.getTotalLength();
  } catch {
    // It is not being rendered.
    return 0;
  }
}

/** One pen goes round all the strokes, at one speed. */
function drawStrokes(strokes: SVGGeometryElement[], drawn: number): void {
  const lengths = strokes.map((node) => (drawn < 1 && node.style.display !== 'none' ? lengthOf(node) : 0));
  let ink = drawn * lengths.reduce((sum, length) => sum + length, 0);
  strokes.forEach(({ style }, index) => {
    style.strokeDasharray = drawn < 1 ? `${Math.max(ink, 0)} ${lengths[index] + 1}` : '';
    style.strokeOpacity = drawn < 1 && ink <= 0 ? '0' : '';
    style.markerEnd = style.markerStart = drawn < 1 ? 'none' : '';
    ink -= lengths[index];
  });
}

const drawnOf = ({ values }: Shape): number => Math.min(Math.max(Number(values.get('draw') ?? 1), 0), 1);

/** A part that no pen draws fades in as the pen goes. */
export const opacityOf = (shape: Shape, isPenned = false): number =>
  Number(shape.values.get('fade') ?? 1) * (isPenned ? 1 : drawnOf(shape));

/** A colour with the shape's highlight on it, or nothing while there is none. */
export function tintOf({ values }: Shape, own: string): string {
  const [glow = 0, ...colour] = numbersIn(values.get('highlight') ?? '');
  return glow > 0 && own !== 'none' ? `color-mix(in srgb, ${hexOf(colour)} ${Math.min(glow, 1) * 100}%, ${own})` : '';
}

/** Shows a region from the left, at one speed over the part of it that is on the board. */
function sweepOf(node: SVGGeometryElement, drawn: number, [width]: Point): string {
  const box = node.getBBox();
  const left = Math.max(box.x - 1, 0);
  const right = Math.min(box.x + box.width + 1, width);
  return `inset(0 ${width - left - drawn * (right - left)}px 0 0) view-box`;
}

export function overlay(shape: Shape, view: [width: number, height: number]): void {
  const { element, parts } = shape;
  const drawn = drawnOf(shape);
  const strokes = strokesOf(element).flatMap(({ rendNode }) => rendNode ?? []);
  const isPath = strokes.every((node) => node.getTotalLength) && !/point|glider|slider/.test(element.elType);

  for (const part of [element, ...parts]) {
    const node = part.rendNode;
    if (!node) continue;
    const isPenned = isPath && (part === element || strokes.includes(node));
    const opacity = opacityOf(shape, isPenned);
    node.style.opacity = opacity < 1 ? `${opacity}` : '';
    if (part === element.label) continue;
    for (const paint of ['stroke', 'fill'] as const)
      node.style[paint] = tintOf(shape, node.getAttribute(paint) ?? 'none');
    node.style.fillOpacity =
      isPenned && drawn < 1 && !element.isRegion ? `${Number(node.getAttribute('fill-opacity') ?? 1) * drawn}` : '';
  }
  if (element.elType === 'text' && element.rendNode) {
    const [, x, y] = element.coords!.scrCoords;
    Object.assign(element.rendNode.style, { transformOrigin: `${x}px ${y}px`, rotate: `${-turnedBy(shape)}deg` });
  }
  if (element.isRegion) element.rendNode!.style.clipPath = drawn < 1 ? sweepOf(element.rendNode!, drawn, view) : '';
  else if (isPath && !(element.elType === 'curve' && drawCurve(strokes[0], drawn, view))) drawStrokes(strokes, drawn);
}
