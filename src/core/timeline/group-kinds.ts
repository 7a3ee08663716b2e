import type { Definition } from '../definition/index.js';
import { ExtensionPoint, type ByName } from '../extension/index.js';

/** How a kind of tag takes its place in time, and places its children. A plain group has none of these. */
export interface GroupRules {
  /** Its children follow one another, rather than start together. */
  runsInTurn?: boolean;
  /** Where its siblings start together, it still follows the last of its own kind. */
  followsItsKind?: boolean;
  /** It lasts at least this long. */
  leastLength?: number;
  /** Its content starts this late, and is squeezed to end on time. */
  leadIn?: number;
}

export const groupKinds = new ExtensionPoint<ByName<GroupRules>>();

groupKinds.add({ sequence: { runsInTurn: true } });

const NONE: GroupRules = {};

export const rulesOf = ({ kind }: Definition): GroupRules => (kind !== 'effect' && groupKinds.peek(kind)) || NONE;
