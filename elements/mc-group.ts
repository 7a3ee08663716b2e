import { kind } from './base.js';
import { TargetedElement } from './targeted.js';

/**
 * Starts its children together. With a `selector`, it runs once for each match.
 *
 * @tag mc-group
 * @slot - Effects, groups, sequences and clips.
 */
export class McGroup extends TargetedElement {
  override readonly [kind] = 'group';
}
