import type { PropertyDeclarations } from '@lit/reactive-element';
import { flag, kind } from './base.js';
import { TargetedElement } from './targeted.js';

/**
 * A sequence that follows the previous step. Playback stops at its end.
 *
 * @tag mc-step
 * @slot - Effects, groups, sequences and clips.
 */
export class McStep extends TargetedElement {
  static override properties: PropertyDeclarations = {
    description: {},
    autoNext: { attribute: 'auto-next', converter: flag },
  };

  override readonly [kind] = 'step';

  /** What happens in it. The player shows this, and announces it to screen readers. */
  description?: string;

  /** Goes on to the next step without stopping. */
  autoNext = false;
}
