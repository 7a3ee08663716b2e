/** Steps, cues and waits, and the points of an effect at which script holds playback. */
import { featureLoaded } from '../../core/extension/index.js';
import { groupKinds, HAIR } from '../../core/timeline/index.js';
import { timelinePasses } from '../../core/tracks/index.js';
import { conduct } from './read.js';
import { takeTurns } from './turns.js';

// A step takes some time, so that no two stop at the same one. Its content starts a hair late, so that none of it
// shows where the step before stops.
groupKinds.add({ step: { runsInTurn: true, followsItsKind: true, leastLength: 1, leadIn: HAIR } });
timelinePasses.add({ steps: { place: takeTurns, finish: conduct } });
featureLoaded('steps');
export { StepConductor, type CueDetail, type Step, type StepDetail } from './conductor.js';
export { firstMoveIn } from './first-move.js';
