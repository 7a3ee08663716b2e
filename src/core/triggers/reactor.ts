import type { ClipDefinition, List, TriggerDefinition } from '../definition/index.js';
import type { Report } from '../problems/index.js';
import type { Surroundings } from './sources.js';
import type { ViewListener } from './view.js';

/** Runs the effects inside one trigger. */
export interface Reactor {
  /** Takes the problems of firings. */
  readonly report: Report;
  /** Checks the effects. It is called each time that the trigger is armed; `signal` aborts at the next. */
  configure(definition: TriggerDefinition, surroundings: Surroundings, report: Report, signal: AbortSignal): void;
  /** The reaction to some sources, as a clip. `changed` is called when that must be compiled again. */
  definitionFor(sources: EventTarget[], changed: () => void): ClipDefinition;
  /** @param isArrival Whether the page's loading or scrolling set it off, and not the reader. */
  react(sources: EventTarget[], params?: List, isArrival?: boolean): void;
  /**
   * Plays a source's reaction onwards or backwards, from wherever it is. It resolves when that has ended.
   * @param from As for `Switch.on`.
   */
  hover(source: EventTarget, onwards: boolean, from?: number): Promise<void>;
  /** What a source's latest reaction draws on. */
  targetsOf(source: EventTarget): Element[];
  /** Keeps the sources that may still fire at their first frame. */
  waiting(mayFire: (source: EventTarget) => boolean, signal: AbortSignal): ViewListener;
  /** Takes away what its reactions left on the page. */
  dispose(): void;
}
