/** Drawing strokes, and following paths. */
import { featureLoaded } from '../../core/extension/index.js';
import { ownProperties } from '../../core/properties/index.js';
import { presets } from '../presets/index.js';
import { assignDraw } from './draw.js';
import { followPath } from './follow-path.js';

ownProperties.add({ draw: assignDraw });
presets.add({ 'follow-path': followPath });
featureLoaded('svg');
