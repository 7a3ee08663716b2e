/** The presets that rewrite text. */
import { featureLoaded } from '../../../core/extension/features.js';
import { presets } from '../../../core/timeline/preset.js';
import { count } from './count.js';
import { typingPresets } from './type.js';

presets.add({ ...typingPresets, count });
featureLoaded('typing');
