import type { TriggerDefinition } from '../definition/definition.js';
import type { Clip } from '../playback/clip.js';
import { blame, fault } from '../problems/fault.js';
import { field } from '../values/dynamic.js';
import { parseNumber } from '../values/quantity.js';
import { clean, words } from '../values/text.js';
import { readAction } from './actions.js';
import { listenToEvent, listenToLoad, listenToView, type Fire } from './listen.js';
import { findSources, type Surroundings } from './sources.js';

function parseLimit(text: string): number {
  const limit = /^(infinit[ey]|none)$/i.test(text) ? Infinity : parseNumber(text);
  if (limit < 1 || limit % 1) throw fault('badLimit');
  return limit;
}

function parseThreshold(text: string): number {
  const threshold = parseNumber(text);
  if (threshold < 0 || threshold > 1) throw fault('badThreshold');
  return threshold;
}

/** Turns events into actions on a clip. */
export class Trigger {
  /** Firings so far, by source. They outlast a change of definition. */
  readonly #firings = new WeakMap<EventTarget, number>();
  #loaded = false;
  #acting = false;

  /** Listens until `signal` aborts. A fault is thrown before anything is set up. */
  arm(
    definition: TriggerDefinition,
    surroundings: Surroundings,
    findClip: () => Clip | undefined,
    signal: AbortSignal,
  ): void {
    const subject = { index: 0, total: 1 };
    const events = words(definition.event);
    if (!events.length) throw fault('noEvent').in('event');
    const act = readAction(definition);
    const limit = field('limit', definition.limit, parseLimit)(subject);
    const threshold = field('threshold', definition.threshold, parseThreshold)(subject) ?? 0;
    const source = clean(definition.source ?? '');
    const sources = blame('source', () => findSources(source, surroundings));

    const upTo =
      (most: number): Fire =>
      (from) => {
        const firings = this.#firings.get(from) ?? 0;
        const clip = findClip();
        // An action's own events must not set it off again.
        if (!clip || firings >= most || this.#acting) return;
        this.#firings.set(from, firings + 1);
        this.#acting = true;
        act(clip);
        this.#acting = false;
      };
    const fire = upTo(limit ?? Infinity);

    for (const event of events) {
      const name = event.toLowerCase();
      if (name === 'view') listenToView(threshold, sources, upTo(limit ?? 1), signal);
      else if (name === 'load' && (!source || sources.global)) this.#listenToLoad(fire, signal);
      else for (const type of new Set([event, name])) listenToEvent(type, sources, fire, signal);
    }
  }

  #listenToLoad(fire: Fire, signal: AbortSignal): void {
    if (this.#loaded) return;
    listenToLoad((source) => {
      this.#loaded = true;
      fire(source);
    }, signal);
  }
}
