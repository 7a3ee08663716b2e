/** `preset="frames"`: an `<img>` runs through numbered pictures. */
import { featureLoaded } from '../../core/extension/index.js';
import { presets } from '../presets/index.js';
import { frames } from './preset.js';

presets.add({ frames });
featureLoaded('image sequences');
