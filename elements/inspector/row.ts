import type { Placement } from '../../src/core/timeline/index.js';

export interface BarRow {
  element: Element;
  kind: string;
  label: string;
  depth: number;
  /** When each run starts to move, and when it ends. */
  spans: [start: number, end: number][];
  targets: Element[];
  first: Placement;
  /** When its first run reaches each waypoint, as parts of its duration. It is empty unless all its lists agree. */
  waypoints: number[];
  /** When a target starts to move, and when its first repeat ends. */
  firstMoveOf(target?: Element): [start: number, end: number];
}

/** A line of the inspector has its row under this key, for the playground's editor, which is another bundle. */
export const ROW: unique symbol = Symbol.for('motion-clip row');
