/** The words for the core's faults, which a page with no mistakes never needs. */
import { featureLoaded } from '../../core/extension/index.js';
import { playbackParts } from '../../core/playback/index.js';
import { describe } from './describe.js';

playbackParts.add({ describe });
featureLoaded('diagnostics');
export { explain } from './describe.js';
export { QUIET } from './quiet.js';
