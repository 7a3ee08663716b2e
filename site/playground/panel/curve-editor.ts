import { html, svg, type PropertyDeclarations, type TemplateResult } from 'lit';
import { parseEasing } from '../../../src/core/values/index.js';
import { LightElement } from '../light-element.js';

type Points = [x1: number, y1: number, x2: number, y2: number];

/** The unit square is this large in the drawing, which leaves room above and below for an overshoot. */
const WIDTH = 220;
const HEIGHT = 80;
const LOWEST = -0.6;
const HIGHEST = 1.6;

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const clamp = (value: number, least: number, most: number): number =>
  +Math.min(Math.max(value, least), most).toFixed(2);

function formulaOf(easing: string): (progress: number) => number {
  try {
    return parseEasing(easing).formula;
  } catch {
    // The list of problems says why.
    return (progress) => progress;
  }
}

/** A Bézier curve's own points, or those of the one that meets another curve at its thirds. */
function pointsOf(easing: string): Points {
  const written = /^(cubic-bezier\(|\[)/.test(easing) && easing.match(/-?[\d.]+/g)?.map(Number);
  if (written && written.length === 4) return written as Points;
  const formula = formulaOf(easing);
  const early = 27 * formula(1 / 3) - 1;
  const late = 27 * formula(2 / 3) - 8;
  return [0.33, clamp((2 * early - late) / 18, LOWEST, HIGHEST), 0.67, clamp((2 * late - early) / 18, LOWEST, HIGHEST)];
}

const spelled = (points: Points): string => `cubic-bezier(${points.join(', ')})`;

/**
 * Draws an easing, with two points that make it a curve of the author's own.
 *
 * @fires {CustomEvent<string>} easing-change
 */
export class CurveEditor extends LightElement {
  static override properties: PropertyDeclarations = { easing: {}, held: { state: true } };

  declare easing: string;
  /** The points while a gesture lasts. */
  declare private held?: Points;

  #move(point: number, x: number, y: number): void {
    const points = this.held ?? pointsOf(this.easing);
    this.held = points.with(2 * point, clamp(x, 0, 1)).with(2 * point + 1, clamp(y, LOWEST, HIGHEST)) as Points;
  }

  #release(): void {
    if (this.held) this.tell('easing-change', spelled(this.held));
    this.held = undefined;
  }

  #onPointerMove(event: PointerEvent, point: number): void {
    const handle = event.currentTarget as SVGGraphicsElement;
    if (!handle.hasPointerCapture(event.pointerId)) return;
    const { x, y } = new DOMPoint(event.x, event.y).matrixTransform(handle.getScreenCTM()!.inverse());
    this.#move(point, x / WIDTH, -y / HEIGHT);
  }

  #onKeyDown(event: KeyboardEvent, point: number, points: Points): void {
    const [across, up] = ARROWS[event.key] ?? [];
    if (across === undefined) return;
    event.preventDefault();
    this.#move(point, points[2 * point] + across * 0.05, points[2 * point + 1] + up * 0.05);
  }

  protected override render(): TemplateResult {
    const points = this.held ?? pointsOf(this.easing);
    const formula = formulaOf(this.held ? spelled(this.held) : this.easing);
    const curve = Array.from(
      { length: 101 },
      (_, step) => `${(step * WIDTH) / 100},${(-HEIGHT * formula(step / 100)).toFixed(1)}`,
    );
    const handle = (point: number): TemplateResult => {
      const [x, y] = points.slice(2 * point);
      return svg`<line x1=${point * WIDTH} y1=${-point * HEIGHT} x2=${x * WIDTH} y2=${-y * HEIGHT} />
        <circle cx=${x * WIDTH} cy=${-y * HEIGHT} r="8" tabindex="0" role="slider" aria-label=${point ? 'End of the curve' : 'Start of the curve'}
          aria-valuemin="0" aria-valuemax="1" aria-valuenow=${x} aria-valuetext="${x} across, ${y} up"
          @pointerdown=${(event: PointerEvent) => (event.target as Element).setPointerCapture(event.pointerId)}
          @pointermove=${(event: PointerEvent) => this.#onPointerMove(event, point)} @lostpointercapture=${this.#release}
          @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, point, points)} @keyup=${this.#release} />`;
    };
    return html`<svg
      viewBox="-20 ${-HIGHEST * HEIGHT - 10} ${WIDTH + 40} ${(HIGHEST - LOWEST) * HEIGHT + 20}"
      role="group"
      aria-label="Curve"
    >
      <rect y=${-HEIGHT} width=${WIDTH} height=${HEIGHT} rx="4" />
      <polyline points=${curve.join(' ')} />
      ${[0, 1].map(handle)}
    </svg>`;
  }
}
