/** The events that are more than a DOM event or a named one. */
import type { TriggerDefinition } from '../definition/index.js';
import { ExtensionPoint, type ByName } from '../extension/index.js';
import type { Clip } from '../playback/index.js';
import type { Report } from '../problems/index.js';
import type { Action } from './actions.js';
import { awaitView } from './await-view.js';
import { listenToHover } from './hover.js';
import type { Fire } from './listen.js';
import type { Reactor } from './reactor.js';
import type { Sources, Surroundings } from './sources.js';
import { listenToView, type Gauge } from './view.js';

/** What a trigger gives to whatever listens for one of its events. */
export interface Arming {
  definition: TriggerDefinition;
  sources: Sources;
  /** Set if the trigger has a `threshold`. */
  gauge?: Gauge;
  reactor?: Reactor;
  /** Its action, if it acts on a clip. */
  act?: Action;
  /** The clip that it acts on. */
  target(): Clip | undefined;
  /** How often each source may fire it, if the author says. */
  limit?: number;
  /** Whether a source has fired fewer than `most` times. */
  mayFire(source: EventTarget, most?: number): boolean;
  /** A way to fire the trigger that lets each source through `most` times. `respond` replaces its action and reaction. */
  upTo(most?: number, respond?: Fire): Fire;
  report: Report;
  surroundings: Surroundings;
  /** Aborts when the trigger changes or leaves the page. */
  signal: AbortSignal;
}

export const triggerEvents = new ExtensionPoint<ByName<(arming: Arming) => void>>('events');

/** Each takes over the triggers that have an attribute, in place of their events. */
export const triggerAttributes = new ExtensionPoint<ByName<(arming: Arming) => void>>('triggerAttributes');

triggerEvents.add({
  view: awaitView,
  leave: ({ sources, gauge, limit, upTo, signal }) => listenToView(sources, { leave: upTo(limit) }, signal, gauge),
  hover: listenToHover,
});
