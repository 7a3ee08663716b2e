import type { PropertyDeclarations } from '@lit/reactive-element';
import { tagRunners, type LiveTag } from '../src/core/triggers/index.js';
import { box, flag } from './base.js';
import { LiveElement, start } from './live.js';

/**
 * Has its children glide when the layout moves them.
 *
 * @tag mc-layout
 * @slot - The items, or content that holds them.
 * @fires {CustomEvent} mc-finish - All that was moving has come to rest.
 * @fires {CustomEvent<Problem>} mc-error - Something in the markup is wrong.
 */
export class McLayout extends LiveElement {
  static override properties: PropertyDeclarations = {
    selector: {},
    scope: {},
    duration: {},
    easing: {},
    enter: {},
    exit: {},
    resize: { converter: flag },
    media: {},
  };

  override readonly [box] = 'display:block';

  /** The items, as a CSS selector. By default, the children. */
  selector?: string;

  /** Takes content elsewhere on the page in place of its own, by a CSS selector. */
  scope?: string;

  /** How long a glide, an entrance or an exit takes. The default is 300 ms. */
  duration?: string | number;

  /** The easing of a glide. The default is `easeOutCubic`. */
  easing?: string | number[];

  /** The preset for an item that is added or shown, such as `fade-in`. */
  enter?: string;

  /** The preset for an item that is removed or hidden, such as `fade-out`. */
  exit?: string;

  /** Sizes glide too, and so does what follows the tag. */
  resize = false;

  /** A media query, like `(min-width: 700px)`. While it does not match, the tag is as if absent. */
  media?: string;

  [start](tag: LiveTag): void {
    tagRunners.get('layout')!(tag);
  }
}
