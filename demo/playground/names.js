/* global BUILT_IN, CATALOGUE -- The build fills these in from the engine's tables of presets. */
import { formulas } from '../../dist/lib/src/core/values/easing-formulas.js';

export { formulas };
export const PRESETS = BUILT_IN;
export const EASINGS = Object.keys(formulas);

/** Those that work on any element with no options. */
export const PLAIN_PRESETS = CATALOGUE.filter((name) => !/^(move-by|un-highlight)$/.test(name));
