/** Drawing strokes, and following paths. */
import { featureLoaded } from '../../core/extension/index.js';
import { ownProperties } from '../../core/properties/index.js';
import { timelinePasses } from '../../core/tracks/index.js';
import { presets } from '../presets/index.js';
import { assignDraw, checkStrokes } from './draw.js';
import { followPath } from './follow-path.js';

ownProperties.add({ draw: assignDraw });
presets.add({ 'follow-path': followPath });
timelinePasses.add({ svg: { finish: checkStrokes } });
featureLoaded('svg');
