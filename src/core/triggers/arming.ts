import type { TriggerDefinition } from '../definition/index.js';
import type { Clip } from '../playback/index.js';
import type { Report } from '../problems/index.js';
import type { TriggerAction } from './actions.js';
import type { Fire } from './listen.js';
import type { Reactor } from './reactor.js';
import { Brake } from './runaway.js';
import type { Sources, Surroundings } from './sources.js';
import type { Gauge } from './view.js';

/** What a trigger gives to whatever listens for one of its events. */
export interface Arming {
  definition: TriggerDefinition;
  sources: Sources;
  /** Set if the trigger has a `threshold`. */
  gauge?: Gauge;
  reactor?: Reactor;
  /** Its action, if it acts on a clip. */
  act?: TriggerAction;
  /** The clip that it acts on. */
  target(): Clip | undefined;
  /** How often each source may fire it, if the author says. */
  limit?: number;
  /** Whether a source has fired fewer than `most` times. */
  mayFire(source: EventTarget, most?: number): boolean;
  /** A way to fire the trigger that lets each source through `most` times. `respond` replaces its action and reaction. */
  upTo(most?: number, respond?: Fire): Fire;
  /** Every firing passes it. A listener that follows a state asks it first, so that it never acts on a stale one. */
  brake: Brake;
  report: Report;
  surroundings: Surroundings;
  /** Aborts when the trigger changes or leaves the page. */
  signal: AbortSignal;
}
