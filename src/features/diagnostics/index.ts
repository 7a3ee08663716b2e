/** The words for the core's faults, which a page with no mistakes never needs. */
import { describer } from '../../core/playback/index.js';
import { describe } from './describe.js';

describer.fill(describe);
export { explain } from './describe.js';
export { QUIET } from './quiet.js';
