/** Splitting, typing and counting. */
import { featureLoaded } from '../../core/features.js';
import { blame } from '../../core/problems/fault.js';
import { presets } from '../../core/timeline/preset.js';
import { addEffectReader } from '../../core/timeline/readers.js';
import { readPresetEffect } from '../presets/index.js';
import { textPresets } from './presets.js';
import { splitter } from './split.js';

presets.add(textPresets);
addEffectReader({
  rank: 1,
  read(effect, context, next) {
    if (!effect.split) return next();
    const reader = readPresetEffect(effect, context, { mask: { type: 'boolean', default: false } });
    return { ...reader, subjects: blame('split', () => splitter(effect, context.survey, reader.options)) };
  },
});
featureLoaded('text');
