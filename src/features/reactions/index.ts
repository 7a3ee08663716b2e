/** Effects inside a trigger, which play afresh at each firing. */
import { reactors } from '../../core/triggers/index.js';
import { ReactionRunner } from './reactor.js';

reactors.fill(() => new ReactionRunner());
export { Reaction, sweep } from './reaction.js';
