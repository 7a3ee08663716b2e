/** `preset="swap"`: two targets change places. */
import { featureLoaded } from '../../core/extension/index.js';
import { presets } from '../presets/index.js';
import { swap } from './preset.js';

presets.add({ swap });
featureLoaded('swap');
export { wayOf } from './arc.js';
export { moveOf, type Separation } from './exchange.js';
