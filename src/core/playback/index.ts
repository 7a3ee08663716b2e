/** The clock, and keeping a clip compiled. */
export { Clip, type Driver } from './clip.js';
export type { Conducted, Conductor } from './conductor.js';
export { drawTogether } from './draw-together.js';
export { latePictures, whenDrawn } from './drawn.js';
export { followWidth } from './follow-width.js';
export { loadFeaturesFor, prefetchFeatures, requestFeatures, requestViews } from './needs.js';
export { followOwnValues, type Holding } from './own-values.js';
export { playbackParts } from './parts.js';
export {
  isShowingWatched,
  Playback,
  watchAllPlaybacks,
  watchShowing,
  type Observer,
  type Playable,
} from './playback.js';
export { posterOf, readPoster } from './poster.js';
export { spendWhileShown } from './spend.js';
export { startUp } from './start-up.js';
export { Task } from './task.js';
export { veil } from './veil.js';
