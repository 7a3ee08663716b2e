/** Moving and scrolling to another element, and the measuring that other features share. */
import { featureLoaded } from '../../core/extension/index.js';
import { presets } from '../presets/index.js';
import { motionPresets } from './presets.js';

presets.add(motionPresets);
featureLoaded('motion');
export { parsePoint, pointOn, type BoxPoint } from './point.js';
export { anchorNamed, screenToTranslate } from './anchors.js';
export { measured, type Glimpse } from './measure.js';
