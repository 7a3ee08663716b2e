/** Video and audio on the timeline. */
import { featureLoaded } from '../../core/extension/index.js';
import { ownProperties } from '../../core/properties/index.js';
import { presets } from '../presets/index.js';
import { levelAssigner } from './levels.js';
import { mediaPreset } from './preset.js';

presets.add({ media: mediaPreset });
ownProperties.add({ volume: levelAssigner('volume'), pan: levelAssigner('pan') });
featureLoaded('media');
export { followVolume, setSound, soundOf } from './sound.js';
