/** The clock, and keeping a clip compiled. */
export { Clip, type Driver } from './clip.js';
export { drawTogether } from './draw-together.js';
export { drawnWaiter, whenDrawn } from './drawn.js';
export { loadFeaturesFor, requestFeatures, requestViews, writtenIn } from './needs.js';
export { observersOfAll, Playback, type Conductor, type Observer, type Programme } from './playback.js';
export { posterOf, readPoster } from './poster.js';
export { startUp } from './start-up.js';
export { describer, Task } from './task.js';
export { veil } from './veil.js';
