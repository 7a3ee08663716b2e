/** Everything that motion-clip exports. Importing it also registers the elements. */

export * from '../elements/index.js';
export { MotorCortex } from './motor-cortex.js';
export { definePreset, type PresetGenerator } from './define-preset.js';
export type { Rule, Rules } from '../src/core/definition/index.js';
export type { ClipProps } from './clips.js';
export { BrowserClip } from './browser-clip.js';
export { HTMLClip, type HTMLClipProps } from './html-clip.js';
export { clipFromDefinition } from './stored-clip.js';
export { AddElement, Combo, CSSEffect, Group, RemoveElement, setCSSCore } from './effects.js';
export { Effect, ExtendableCSSEffect, MediaPlayback } from './plugins/effects.js';
export { JSX } from './jsx.js';
export { TimeCapsule } from './time-capsule.js';
export { namespace as default } from './namespace.js';
export { McGeomDefinition } from './geometry.js';
export type { Attrs, Incident, Outcome, Props } from './incident.js';
export { loadPlugin, type Plugin, type PluginDefinition } from './plugin.js';
