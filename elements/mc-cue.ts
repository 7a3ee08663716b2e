import type { PropertyDeclarations } from '@lit/reactive-element';
import { holdsTags, kind } from './base.js';
import { TargetedElement } from './targeted.js';

/**
 * Emits `mc-cue` when playback passes it.
 *
 * @tag mc-cue
 */
export class McCue extends TargetedElement {
  static override properties: PropertyDeclarations = { fire: {}, direction: {} };

  override readonly [kind] = 'cue';
  override readonly [holdsTags] = false;

  /** Named events to fire as well. */
  fire?: string;

  /** `forward`, `backward` or `both` (the default). */
  direction?: string;
}
