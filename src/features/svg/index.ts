/** Drawing strokes, and following paths. */
import { featureLoaded } from '../../core/extension/features.js';
import { ownProperties } from '../../core/properties/assign.js';
import { presets } from '../../core/timeline/preset.js';
import { assignDraw } from './draw.js';
import { followPath } from './follow-path.js';

ownProperties.add({ draw: assignDraw });
presets.add({ 'follow-path': followPath });
featureLoaded('svg');
