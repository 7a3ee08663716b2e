import type { PropertyDeclarations } from '@lit/reactive-element';
import { holdsTags, kind } from './base.js';
import { TargetedElement } from './targeted.js';

/**
 * Holds playback until an event comes. Seeking passes through.
 *
 * @tag mc-wait
 */
export class McWait extends TargetedElement {
  static override properties: PropertyDeclarations = { event: {}, source: {}, direction: {}, timeout: {} };

  override readonly [kind] = 'wait';
  override readonly [holdsTags] = false;

  /** The DOM events or named events that end the wait. */
  event?: string;

  /** Whose events count: a selector, `window` or `document`. By default, the clip's. */
  source?: string;

  /** `forward` (the default), `backward` or `both`. */
  direction?: string;

  /** The longest that it waits. */
  timeout?: string | number;
}
