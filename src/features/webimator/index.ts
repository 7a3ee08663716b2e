/** Webimator's names for presets, and its lists of options. */
import type { EffectDefinition } from '../../core/definition/index.js';
import { featureLoaded } from '../../core/extension/index.js';
import { effectReaders } from '../../core/timeline/index.js';
import { translated } from './translate.js';

/** What is measured for an effect is kept by its definition, from one pass of a compile to the next. */
const translations = new WeakMap<EffectDefinition, EffectDefinition>();

effectReaders.add({
  webimator(effect, _context, next) {
    const ours = translations.get(effect) ?? translated(effect);
    if (!ours) return next();
    translations.set(effect, ours);
    return next(ours);
  },
});
featureLoaded('webimator');
