/** Everything that motion-clip exports. Importing it also registers the elements. */
import './preloaded.js';

export * from '../elements/index.js';
export { MotorCortex } from './motor-cortex.js';
export { definePreset, type PresetGenerator } from '../src/features/presets/generator.js';
export type { Rule, Rules } from '../src/features/validation/validate.js';
export { BrowserClip, HTMLClip, type ClipProps, type HTMLClipProps } from './clips.js';
export { AddElement, Combo, CSSEffect, Effect, Group, RemoveElement } from './effects.js';
export { McGeomDefinition } from './geometry.js';
export type { Attrs, Incident, Outcome, Props } from './incident.js';
export { loadPlugin, type Plugin, type PluginDefinition } from './plugin.js';
