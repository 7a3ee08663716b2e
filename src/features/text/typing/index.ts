/** The presets that rewrite text. */
import { featureLoaded } from '../../../core/extension/index.js';
import { presets } from '../../presets/index.js';
import { count } from './count.js';
import { typingPresets } from './type.js';

presets.add({ ...typingPresets, count });
featureLoaded('typing');
