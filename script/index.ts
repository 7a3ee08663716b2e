/** Everything that motion-clip exports. Importing it also registers the elements. */
export * from '../elements/index.js';
export { MotorCortex } from './motor-cortex.js';
export { definePreset, type PresetGenerator } from '../src/presets/generator.js';
