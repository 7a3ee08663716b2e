/** Draws tracks at a given moment. */
export { AnimationOutput } from './animation-output.js';
export { timeLeft, type Moment, type Output } from './output.js';
export { Renderer, stackWatchers, tracksOn, undisturbed, type OutputMaker } from './renderer.js';
export { ScriptOutput } from './script-output.js';
export type { Window } from './window.js';
