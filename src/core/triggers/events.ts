/** The events that are more than a DOM event or a named one. */
import type { TriggerDefinition } from '../definition/definition.js';
import { ExtensionPoint } from '../extension-point.js';
import type { Clip } from '../playback/clip.js';
import type { Report } from '../problems/fault.js';
import { awaitView } from './await-view.js';
import { listenToHover } from './hover.js';
import type { Fire } from './listen.js';
import type { Reactor } from './reactor.js';
import type { Sources } from './sources.js';
import { listenToView, type Gauge } from './view.js';

/** What a trigger gives to whatever listens for one of its events. */
export interface Arming {
  definition: TriggerDefinition;
  sources: Sources;
  /** Set if the trigger has a `threshold`. */
  gauge?: Gauge;
  reactor?: Reactor;
  /** The clip that it acts on. */
  target(): Clip | undefined;
  /** How often each source may fire it, if the author says. */
  limit?: number;
  /** Whether a source has fired fewer than `most` times. */
  mayFire(source: EventTarget, most?: number): boolean;
  /** A way to fire the trigger that lets each source through `most` times. `respond` replaces its action and reaction. */
  upTo(most?: number, respond?: Fire): Fire;
  report: Report;
  /** Has the trigger armed afresh. */
  changed(): void;
  /** Aborts when the trigger changes or leaves the page. */
  signal: AbortSignal;
}

export const triggerEvents = new ExtensionPoint<(arming: Arming) => void>('events');

triggerEvents.add({
  view: awaitView,
  leave: ({ sources, gauge, limit, upTo, signal }) => listenToView(sources, { leave: upTo(limit) }, signal, gauge),
  hover: ({ sources, limit, upTo, target, reactor, signal }) =>
    listenToHover(sources, (respond) => upTo(limit, respond), target, reactor, signal),
});
