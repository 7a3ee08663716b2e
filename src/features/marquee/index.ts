/** `preset="marquee"`: a target's children run past without end. */
import { featureLoaded } from '../../core/extension/index.js';
import { presets } from '../presets/index.js';
import { marquee } from './preset.js';

presets.add({ marquee });
featureLoaded('marquee');
