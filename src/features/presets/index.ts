/** Named effects: reading them, the plain ones, and the parts that other features make theirs of. */
import { featureLoaded } from '../../core/extension/index.js';
import { effectReaders } from '../../core/timeline/index.js';
import { catalogue } from './catalogue.js';
import { presets } from './preset.js';
import { readPresetEffect } from './read.js';

presets.add(catalogue);
effectReaders.add({
  presets: (effect, context, next) =>
    effect.preset || effect.keyframes || effect.options ? readPresetEffect(effect, context) : next(),
});
featureLoaded('presets');
export { during, JUST_AFTER } from './frames.js';
export { readPresetEffect } from './read.js';
export { presetName, presets, type Category, type Config, type PresetFrame, type Preset, type Use } from './preset.js';
export { plainEntrances } from './catalogue.js';
