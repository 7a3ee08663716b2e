/** `preset="marquee"`: a target's children run past without end. */
import { featureLoaded } from '../../core/extension/features.js';
import { presets } from '../../core/timeline/preset.js';
import { marquee } from './preset.js';

presets.add({ marquee });
featureLoaded('marquee');
