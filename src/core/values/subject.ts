import type { TimedDefinition } from '../definition/index.js';

/** The target that a value is worked out for, and its place among the effect's targets. */
export interface Subject {
  /** Absent when nothing matched: the effect is then still checked, and keeps its place in time. */
  target?: Element;
  index: number;
  total: number;
  /** All that its tag picked, itself included. `useLayout` tells their compile that a value came from layout. */
  peers?: { all: Subject[]; useLayout(): void };
  /** A feature has made the target, so its CSS is none of the author's doing. */
  isGenerated?: boolean;
  /** The pseudo-element of the target that is meant, such as `::after`. */
  pseudo?: string;
  /** Where its selector looked. */
  roots?: ParentNode[];
  /** The tag that the value is written on, in its place in the clip. */
  item?: Lineage;
}

/** A tag's place among the tags of its clip. */
export interface Lineage {
  definition: TimedDefinition;
  /** The group or clip around it, as that runs for one of its own targets. */
  parent?: { item: Lineage; subject: Subject };
  previous?: Lineage;
}

export type PerTarget<Value> = (subject: Subject) => Value;
