/** Effects inside a trigger, which play afresh at each firing. */
import { featureLoaded } from '../../core/extension/index.js';
import { triggerParts } from '../../core/triggers/index.js';
import { ReactionRunner } from './reactor.js';

triggerParts.add({ reactor: () => new ReactionRunner() });
featureLoaded('reactions');
export { Reaction, sweep } from './reaction.js';
