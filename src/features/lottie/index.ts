/** `preset="lottie"`: a Lottie file plays inside its target, on the timeline. */
import { featureLoaded } from '../../core/extension/index.js';
import { presets } from '../presets/index.js';
import { lottie } from './preset.js';

presets.add({ lottie });
featureLoaded('lottie');
