/** Draws tracks at a given moment. */
export { AnimationOutput } from './animation-output.js';
export { timeLeft, type Moment, type Output } from './output.js';
export { customOutput, Renderer, tracksOn, undisturbed, watchStacking, type OutputMaker } from './renderer.js';
export { ScriptOutput } from './script-output.js';
