/** Finds each tag's targets, reads what it does to them, and places each run in time. */
export { readChanges, setsAnything, type Change, type Setting } from './changes.js';
export { expand, selectorOf, type Item, type Picks, type Run } from './expand.js';
export { groupKinds } from './group-kinds.js';
export { innerClocks, type InnerClock } from './inner-clock.js';
export { occurrences } from './occurrences.js';
export { DEFAULT_DURATION, parseLength, parseRate, readPace } from './pace.js';
export { effectReaders, readEffect, type ReadContext, type Reader } from './readers.js';
export { HAIR, schedule, type Placement } from './schedule.js';
export {
  cycleOf,
  endOf,
  firstReaching,
  instantOf,
  lastAtMost,
  stretchAt,
  type Stretch,
  type Timing,
  type Warp,
} from './timing.js';
