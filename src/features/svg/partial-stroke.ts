/**
 * Dashes start afresh on each subpath, and browsers measure those of a non-scaling stroke on the screen. So neither can
 * be drawn by dashes, and nor can markers, which dashes leave showing. While part of such a shape shows, its own stroke is off, and a path beside it has that part.
 */
import { arithmetic, known, mixText, numbersIn, type Property } from '../../core/properties/index.js';
import { customOutput, timeLeft, type Moment, type Output } from '../../core/renderer/index.js';
import { expectCopies, isA, repairs, svg, timelineElements, unwatched } from '../../core/scene/index.js';
import { isOwnAt, mixAt, stillFor, type Track } from '../../core/tracks/index.js';
import { outlineOf } from './curves.js';
import { stretchOf } from './strokes.js';

const ATTRIBUTE = 'data-mc-stroke';

const COPIED =
  `stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-miterlimit vector-effect opacity
  visibility display clip-path mask filter shape-rendering mix-blend-mode`.split(/\s+/);

const standIns = new WeakSet<Element>();

repairs.add({
  stroke: { selector: `[${ATTRIBUTE}]`, isOriginal: (path) => standIns.has(path), undo: (copy) => copy.remove() },
});

/** Whatever transforms a shape, by attribute or by CSS. */
function transformOf(shape: SVGGraphicsElement): string {
  const parent = shape.parentNode;
  const own = shape.getScreenCTM();
  const outer = isA(parent, SVGGraphicsElement) && parent.getScreenCTM();
  const matrix = own && outer && DOMMatrix.fromMatrix(outer).inverse().multiply(DOMMatrix.fromMatrix(own));
  return matrix && isFinite(matrix.a) ? `${matrix}` : (shape.getAttribute('transform') ?? '');
}

/** A gradient fits its shape's box. Two specks in the corners give the same box, and a tiny gap keeps them from showing. */
function spanBoxOf(shape: SVGGraphicsElement, path: SVGElement): void {
  const { x, y, width, height } = shape.getBBox();
  const speck = Math.max(width, height) / 1e5;
  path.setAttribute('d', `${path.getAttribute('d')}M${x} ${y}h${speck}M${x + width} ${y + height}h${-speck}`);
  Object.assign(path.style, { strokeDasharray: '1000000px, 10px', strokeDashoffset: `${-200 * speck}px` });
}

/** Just above the shape, unless that would restyle what follows by way of `:nth-child`. */
function place(path: SVGElement, shape: Element): void {
  const siblings = [...shape.parentElement!.children].filter((sibling) => !standIns.has(sibling)).slice(0, 100);
  const look = (): string =>
    siblings
      .map((sibling) => getComputedStyle(sibling))
      .map(({ fill, stroke, strokeWidth, opacity }) => fill + stroke + strokeWidth + opacity)
      .join();
  const before = look();
  shape.after(path);
  if (look() !== before) shape.parentElement!.append(path);
}

class PartialStroke implements Output {
  readonly #path = svg('path', { [ATTRIBUTE]: '', 'aria-hidden': 'true' });
  /** A dash of no length, just off the stroke, shows nothing. */
  readonly #off: Animation;
  #stretch?: number[];
  #markers: string[] = [];

  constructor(private readonly track: Track) {
    const frame = {
      strokeDasharray: '0px, 1000000px',
      strokeDashoffset: '1px',
      markerStart: 'none',
      markerMid: 'none',
      markerEnd: 'none',
    };
    this.#off = new Animation(new KeyframeEffect(track.target, [frame, frame], { fill: 'both' }));
    this.#off.persist();
    standIns.add(this.#path);
    timelineElements.add(this.#path);
  }

  show(moment: Moment): number {
    const { track } = this;
    this.#draw(isOwnAt(track, moment.time) ? undefined : numbersIn(mixAt(track, moment.time)));
    const [start = 0, end = 0] = this.#stretch ?? [];
    if (end <= start) return Math.min(stillFor(track, moment), timeLeft(moment));
    // It copies the shape, which other tracks may change later in this drawing, and on any frame.
    queueMicrotask(() => this.#draw(this.#stretch));
    return 0;
  }

  release(): void {
    this.#draw();
  }

  lift(): () => void {
    const stretch = this.#stretch;
    this.#draw();
    return () => this.#draw(stretch);
  }

  #draw(stretch?: number[]): void {
    const shape = this.track.target as SVGGeometryElement;
    const path = this.#path;
    if (!stretch) this.#off.cancel();
    else if (!this.#stretch) {
      const { markerStart, markerMid, markerEnd } = getComputedStyle(shape);
      this.#markers = [markerStart, markerMid, markerEnd];
      this.#off.finish();
    }
    this.#stretch = stretch;
    const data = stretch && stretchOf(outlineOf(shape), stretch[0], stretch[1]);
    unwatched(() => {
      if (!data) return path.remove();
      const style = getComputedStyle(shape);
      const copied = COPIED.map((name) => `${name}: ${style.getPropertyValue(name)}`).join(';');
      const transform = transformOf(shape);
      path.style.cssText = `${copied}; fill: none; stroke-dasharray: none; marker: none; pointer-events: none; animation: none; transition: none`;
      // A marker shows once the pen has reached it.
      const [markerStart, markerMid, markerEnd] = this.#markers;
      Object.assign(path.style, { markerMid }, stretch[0] <= 0 && { markerStart }, stretch[1] >= 1 && { markerEnd });
      path.setAttribute('transform', transform);
      path.setAttribute('d', data);
      if (style.stroke.includes('url(')) spanBoxOf(shape, path);
      if (path.parentNode !== shape.parentNode) place(path, shape);
    });
    expectCopies(shape);
  }
}

/** Its values are the start and the end of the stretch that shows. */
export const partialStroke: Property = {
  ...arithmetic,
  name: 'draw',
  own: () => known([{ text: '0 1', own: true }]),
  blend: (_target, from, to, progress) => known(mixText(from, to, progress)),
  offset: (start, amount, sign) =>
    numbersIn(start)
      .map((end, index) => end + sign * numbersIn(amount)[index])
      .join(' '),
  output: customOutput((track) => new PartialStroke(track)),
};
