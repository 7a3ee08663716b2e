/** Draws tracks at a given moment. */
export { AnimationOutput } from './animation-output.js';
export { canFold } from './fold.js';
export { toFrames } from './keyframes.js';
export { CLIP_LEVEL, levelOfDriven, levelOfFiring, WAITING_LEVEL, type LayerKind, type Level } from './levels.js';
export { documentTime, timeAt, timeLeft, type Moment, type Output } from './output.js';
export { outsideAnimations, tracksOn, undisturbed } from './overlaps.js';
export { customOutput, Renderer, type OutputMaker } from './renderer.js';
export { keepPainted } from './repaint.js';
export { ScriptOutput } from './script-output.js';
