import type { GroupDefinition } from '../src/definition/definition.js';
import { read } from './base.js';
import { TargetedElement } from './targeted.js';
import { readChildren } from './timed.js';

/**
 * Runs its children one after another. With a `selector`, it runs once for each match.
 *
 * @tag mc-sequence
 * @slot - Effects, groups, sequences and clips.
 */
export class McSequence extends TargetedElement {
  [read](depth: number): GroupDefinition {
    return this.define<GroupDefinition>({ kind: 'sequence', children: readChildren([this], depth) });
  }
}
