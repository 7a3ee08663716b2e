import { kind } from './base.js';
import { TargetedElement } from './targeted.js';

/**
 * Runs its children one after another. With a `selector`, it runs once for each match.
 *
 * @tag mc-sequence
 * @slot - Effects, groups, sequences and clips.
 */
export class McSequence extends TargetedElement {
  override readonly [kind] = 'sequence';
}
