/** The plain data that tags and files come to, and the limits on it. */
export type {
  Checkpoint,
  ClipDefinition,
  CueDefinition,
  Definition,
  EffectDefinition,
  List,
  Scalar,
  SheetDefinition,
  StepDefinition,
  TimedDefinition,
  TriggerDefinition,
} from './definition.js';
export {
  MAX_EASING_POINTS,
  MAX_EVENT_CHAIN,
  MAX_EXPRESSION_LENGTH,
  MAX_FILE_BYTES,
  MAX_FROZEN_TIME,
  MAX_IN_ALL,
  MAX_NESTING,
  MAX_PAIRS,
  MAX_ROWS,
} from './limits.js';
export { findOrigin, originOf, withOrigin, type Origin } from './origin.js';
export { retryOnDefinition, tellOfDefinition } from './retry.js';
export type { Bounds, Rule, Rules } from './rules.js';
export type { Stored, StoredClip } from './stored.js';
export { writtenOn } from './written.js';
