import type { PropertyDeclarations } from '@lit/reactive-element';
import { timelineElements } from '../src/core/scene/index.js';
import { holdsTags, kind, MotionElement } from './base.js';

/**
 * One shape of a board.
 *
 * @tag mc-shape
 */
export class McShape extends MotionElement {
  static override properties: PropertyDeclarations = {
    name: {},
    type: {},
    args: {},
    options: {},
    vertex: {},
    from: {},
    to: {},
  };

  override readonly [kind] = 'shape';
  override readonly [holdsTags] = false;

  /** What other shapes and `!#name` call it. Its `id` does the same. */
  name?: string;

  /** A JSXGraph element, like `point`, `polygon` or `functiongraph`; or `angle` or `angleMarker`. */
  type?: string;

  /** What it is made from: numbers, points like `2 0`, names of shapes, terms or text. */
  args?: string | unknown[];

  /** JSXGraph attributes, like `fillColor: teal; borders.strokeWidth: 3`. */
  options?: string | Record<string, unknown>;

  /** For an angle, the point at its corner. */
  vertex?: string;

  /** For an angle, a point on its first ray. */
  from?: string;

  /** For an angle, a point on its second ray. */
  to?: string;

  constructor() {
    super();
    timelineElements.add(this);
  }
}
