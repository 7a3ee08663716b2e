/** The events that are more than a DOM event or a named one. */
import { ExtensionPoint, type ByName } from '../extension/index.js';
import type { Arming } from './arming.js';
import { awaitView } from './await-view.js';
import { listenToHover } from './hover.js';
import { listenToView } from './view.js';

export const triggerEvents = new ExtensionPoint<ByName<(arming: Arming) => void>>('events');

/** Each takes over the triggers that have an attribute, in place of their events. */
export const triggerAttributes = new ExtensionPoint<ByName<(arming: Arming) => void>>('triggerAttributes');

triggerEvents.add({
  view: awaitView,
  leave: ({ sources, gauge, limit, upTo, signal }) => listenToView(sources, { leave: upTo(limit) }, signal, gauge),
  hover: listenToHover,
});
