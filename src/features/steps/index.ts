/** Steps, cues and waits, and the points of an effect at which script holds playback. */
import { featureLoaded } from '../../core/extension/index.js';
import { timelinePasses } from '../../core/tracks/index.js';
import { conduct } from './read.js';
import { takeTurns } from './turns.js';

timelinePasses.add({ steps: { place: takeTurns, finish: conduct } });
featureLoaded('steps');
export { StepConductor, type CueDetail, type Step, type StepDetail } from './conductor.js';
