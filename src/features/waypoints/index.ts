/** `to="x: [0, 200, 50]"`: a value passes through several in one effect. */
import { featureLoaded } from '../../core/extension/index.js';
import { effectReaders } from '../../core/timeline/index.js';
import { readWaypoints } from './read.js';

effectReaders.add({ waypoints: readWaypoints });
featureLoaded('waypoints');
