/** Chains the runs on one property of one target into a function of time. */
export { copyingBuilder } from './alike.js';
export { Chain, type Tween } from './chain.js';
export { compile, gather, isCompileWatched, timelinePasses, watchCompile, type Timeline } from './compile.js';
export {
  isStillLane,
  lookahead,
  outermostSpan,
  restingValue,
  spanAt,
  stillLane,
  stretchOfLane,
  type Lane,
  type Span,
} from './lane.js';
export { MANY_REPEATS } from './repeats.js';
export { mixAt, stillFor } from './sample.js';
export { enteringIn, isOwnAt, trace } from './trace.js';
export { buildTrack, stillTrack, type Draft, type LaneMaker, type Track } from './track.js';
export { warpHolder } from './warp.js';
