import type { TriggerDefinition } from '../definition/index.js';
import { blame, fault, squash, type Report } from '../problems/index.js';
import { whenParsed } from '../scene/index.js';
import { clean, field, parseNumber, words } from '../values/index.js';
import { readAction } from './actions.js';
import { triggerAttributes, triggerEvents } from './events.js';
import { listenToName, type Fire } from './listen.js';
import { relayOf } from './named-events.js';
import { triggerParts } from './parts.js';
import type { Reactor } from './reactor.js';
import { Brake } from './runaway.js';
import { findSources, type Surroundings } from './sources.js';
import { gaugeOf } from './threshold.js';

/** A trigger has exactly one of these. */
const WAYS = ['event', 'while', 'drive'];

function parseLimit(text: string): number {
  const limit = /^(infinit[ey]|none)$/i.test(text) ? Infinity : parseNumber(text);
  if (limit < 1 || limit % 1) throw fault('badLimit');
  return limit;
}

/** A trigger that has a reaction or fires an event acts on a clip only when it is told to. */
export const actsOnClip = (definition: TriggerDefinition): boolean =>
  !!(definition.action || definition.for) || !(definition.children.length || definition.fire);

/** Turns events into actions on a clip, reactions and named events. */
export class Trigger {
  /** Firings so far, by source. They outlast a change of definition. */
  readonly #firings = new WeakMap<EventTarget, number>();
  #reactor?: Reactor;
  #loaded = false;
  #acting = false;

  /** Listens until `signal` aborts. After a throw, the caller aborts it. */
  arm(definition: TriggerDefinition, surroundings: Surroundings, report: Report, signal: AbortSignal): void {
    const clip = surroundings.clip?.().definition;
    const subject = { index: 0, total: 1, item: clip && { definition: clip } };
    const events = words(definition.event);
    const has = (key: string): boolean => !!clean(definition[key as keyof TriggerDefinition] || '');
    const ways = WAYS.filter(has);
    if (ways.length !== 1) throw fault(ways.length ? 'eventAndMore' : 'noEvent').in(ways[1] ?? 'event');
    if (definition.scroller && !events.some((event) => /^scroll$/i.test(event)))
      report(fault('notScrolling').in('scroller'), definition);
    const limit = field('limit', definition.limit, parseLimit)(subject);
    const source = clean(definition.source ?? '');
    const sources = blame('source', () => findSources(source, surroundings));
    const act = actsOnClip(definition) ? readAction(definition, sources, surroundings, signal) : undefined;
    const target = (): ReturnType<Surroundings['target']> => act && surroundings.target();
    const gauge = field('threshold', definition.threshold, (text) => gaugeOf(text, sources, signal))(subject);
    const relay = definition.fire ? relayOf(definition, surroundings) : undefined;
    const reactor = definition.children.length ? (this.#reactor ??= triggerParts.get('reactor')()) : undefined;
    reactor?.configure(definition, surroundings, report, signal);

    const brake = new Brake(() => surroundings.reportLate(fault('setsItselfOff').in(ways[0]), definition), signal);
    const mayFire = (from: EventTarget, most = Infinity): boolean => (this.#firings.get(from) ?? 0) < most;
    const isArrival = events.some((event) => /^(view|load)$/i.test(event));
    const actAndReact: Fire = (from, params) => {
      const acted = target();
      // Of several that come into view together, the last is the furthest on.
      if (acted) act!(acted, from.at(-1));
      if (isArrival) acted?.skipIfTooLate();
      reactor?.react(from, params, isArrival);
    };
    const upTo =
      (most?: number, respond = actAndReact): Fire =>
      (all, params) => {
        // An action's own events must not set it off again.
        const from = this.#acting ? [] : all.filter((one) => mayFire(one, most));
        if (!from.length || !brake.admits(from[0], () => upTo(most, respond)(all, params))) return;
        for (const one of from) this.#firings.set(one, (this.#firings.get(one) ?? 0) + 1);
        this.#acting = true;
        try {
          respond(from, params);
        } finally {
          this.#acting = false;
        }
        relay?.(from, params);
      };
    const fire = upTo(limit);
    const arming = {
      definition,
      sources,
      gauge,
      reactor,
      act,
      target,
      limit,
      mayFire,
      upTo,
      brake,
      report,
      surroundings,
      signal,
    };
    const attribute = [ways[0], ...triggerAttributes.names].find((key) => key !== 'event' && has(key));
    if (attribute) return triggerAttributes.get(attribute)!(arming);
    for (const event of events) {
      const name = event.toLowerCase();
      // An author's own event may differ from one of ours by a hyphen alone.
      const listen = name === squash(name) ? triggerEvents.get(name) : undefined;
      if (listen) listen(arming);
      else if (definition.keys && name.startsWith('key')) triggerParts.get('listenToKeys')(name, arming);
      else if (name === 'load' && (!source || sources.global)) this.#awaitLoad(fire, signal);
      else listenToName(event, sources, fire, signal);
    }
  }

  /** The page has loaded once it is parsed and can be drawn. Images are not waited for. */
  #awaitLoad(fire: Fire, signal: AbortSignal): void {
    const fireOnce = (): void => {
      if (signal.aborted || this.#loaded) return;
      this.#loaded = true;
      fire([document]);
    };
    whenParsed(() => queueMicrotask(fireOnce), signal);
  }

  /** Takes away what its reactions left on the page. */
  dispose(): void {
    this.#reactor?.dispose();
  }
}
