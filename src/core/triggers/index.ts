/** Events in, actions out. */
export { triggerActions, type Acting, type Action } from './actions.js';
export type { Arming } from './arming.js';
export { triggerAttributes, triggerEvents } from './events.js';
export { ANY_NAME, listenToEvent, listenToName, namedEvents } from './listen.js';
export { tagRunners, type LiveTag } from './live-tags.js';
export { fireNamed, type Firing } from './named-events.js';
export { resolveParams } from './params.js';
export { triggerParts } from './parts.js';
export type { Reactor } from './reactor.js';
export { mayRepeat } from './runaway.js';
export { findSources, type Sources, type Surroundings } from './sources.js';
export { skipTo, thereAndBack } from './there-and-back.js';
export { actsOnClip, Trigger } from './trigger.js';
export { listenToView, type ViewListener } from './view.js';
