/** Video and audio on the timeline. */
import { featureLoaded } from '../../core/extension/features.js';
import { ownProperties } from '../../core/properties/assign.js';
import { presets } from '../../core/timeline/preset.js';
import { levelAssigner } from './levels.js';
import { mediaPreset } from './preset.js';

presets.add({ media: mediaPreset });
ownProperties.add({ volume: levelAssigner('volume'), pan: levelAssigner('pan') });
featureLoaded('media');
export { followVolume, setSound, soundOf } from './sound.js';
