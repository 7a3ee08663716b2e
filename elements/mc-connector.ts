import type { PropertyDeclarations } from '@lit/reactive-element';
import { tagRunners, type LiveTag } from '../src/core/triggers/index.js';
import { box } from './base.js';
import { LiveElement, start } from './live.js';

/**
 * A line between points of two elements, which follows them.
 *
 * @tag mc-connector
 * @slot - Its label.
 * @csspart line - The line. It also inherits `color`, `stroke-width` and `stroke-dasharray`.
 * @csspart marker - An arrowhead.
 * @csspart label - The box around the label.
 */
export class McConnector extends LiveElement {
  static override properties: PropertyDeclarations = {
    from: {},
    to: {},
    fromPoint: { attribute: 'from-point' },
    toPoint: { attribute: 'to-point' },
    shape: {},
    bend: {},
    markers: {},
    label: {},
  };

  override readonly [box] = 'position:absolute';

  /** The element that it starts at, as a selector. */
  from?: string;

  /** The element that it ends at. */
  to?: string;

  /** Where on that element it starts, like `right center` or `25% center + 10px`. By default, the nearest edge. */
  fromPoint?: string;

  /** Where it ends. */
  toPoint?: string;

  /** `straight` (the default), `curved` or `elbow`. */
  shape?: string;

  /** How far it bows sideways, in pixels: to its left, or with a minus to its right. For a loop, how far that reaches. */
  bend?: string | number;

  /** The ends that have arrowheads: `to`, `from`, `both` or `none` (the default). */
  markers?: string;

  /** Text at its middle. Its children do the same. */
  label?: string;

  [start](tag: LiveTag): void {
    tagRunners.get('connector')!(tag);
  }
}
