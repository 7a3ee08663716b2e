/** Splitting text. Typing and counting have a row of their own. */
import { featureLoaded } from '../../core/extension/index.js';
import { blame } from '../../core/problems/index.js';
import { effectReaders } from '../../core/timeline/index.js';
import { readPresetEffect } from '../presets/index.js';
import { splitter } from './split.js';

effectReaders.add({
  text(effect, context, next) {
    if (!effect.split) return next();
    const reader = readPresetEffect(effect, context, { mask: { type: 'boolean', default: false } });
    return { ...reader, subjects: blame('split', () => splitter(effect, context, reader.options)) };
  },
});
featureLoaded('text');
