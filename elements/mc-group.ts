import type { GroupDefinition } from '../src/definition/definition.js';
import { read } from './base.js';
import { TargetedElement } from './targeted.js';
import { readChildren } from './timed.js';

/**
 * Starts its children together. With a `selector`, it runs once for each match.
 *
 * @tag mc-group
 * @slot - Effects, groups, sequences and clips.
 */
export class McGroup extends TargetedElement {
  [read](depth: number): GroupDefinition {
    return this.define<GroupDefinition>({ kind: 'group', children: readChildren([this], depth) });
  }
}
