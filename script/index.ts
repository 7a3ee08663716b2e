/** Everything that motion-clip exports. Importing it also registers the elements. */

export * from '../elements/index.js';
export { MotorCortex } from './motor-cortex.js';
export { definePreset, type PresetGenerator } from './define-preset.js';
export type { Rule, Rules } from '../src/core/definition/rules.js';
export { BrowserClip, HTMLClip, type ClipProps, type HTMLClipProps } from './clips.js';
export { AddElement, Combo, CSSEffect, Effect, Group, RemoveElement } from './effects.js';
export { McGeomDefinition } from './geometry.js';
export type { Attrs, Incident, Outcome, Props } from './incident.js';
export { loadPlugin, type Plugin, type PluginDefinition } from './plugin.js';
