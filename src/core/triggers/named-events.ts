import { MAX_EVENT_CHAIN, type List, type TriggerDefinition } from '../definition/index.js';
import { attempt, blame, fault, once } from '../problems/index.js';
import { parseParams, words, type Params } from '../values/index.js';
import { ANY_NAME, namedEvents, type Fire, type Named } from './listen.js';
import { resolveParams } from './params.js';
import { hasRunAway, mayRepeat } from './runaway.js';
import type { Surroundings } from './sources.js';

/** A run of named events that fire one another with no time passing. */
export interface Cascade {
  depth: number;
  /** Shared by every branch. A few events that each fire two would take for ever to get deep. */
  run: { fired: Set<string>; isStopped: boolean };
}

export interface Firing extends Named {
  name: string;
  cascade: Cascade;
  /** The script object that fired it, if one did. Other such objects keep out. */
  owner?: object;
  /** Sheets add the end of their work here. */
  work: Promise<unknown>[];
}

/** The event that is being heard, and those that its hearers have fired. */
let current: { cascade: Cascade; next: (() => void)[] } | undefined;

/** Events follow one another rather than nest, because browsers allow only a few dozen dispatches inside one another. */
function dispatch(detail: Firing, isRepeat: boolean): Promise<unknown> {
  const { next } = (current = { cascade: detail.cascade, next: [] as (() => void)[] });
  if (!detail.cascade.run.isStopped && !(isRepeat && hasRunAway())) {
    for (const type of new Set([detail.name, ANY_NAME])) namedEvents.dispatchEvent(new CustomEvent(type, { detail }));
  }
  current = undefined;
  for (const fire of next) fire();
  return Promise.all(detail.work);
}

/** Fires a named event. The promise resolves when all that sheets do about it has ended. Throws a fault in an endless run. */
export function fireNamed(name: string, named: Named & { owner?: object }, after = current?.cascade): Promise<unknown> {
  const run = after?.run ?? { fired: new Set<string>(), isStopped: false };
  const cascade = { depth: (after?.depth ?? 0) + 1, run };
  const isRepeat = run.fired.has(name);
  run.isStopped ||= cascade.depth > MAX_EVENT_CHAIN || (isRepeat && !mayRepeat());
  if (run.isStopped) throw fault('endlessEvents', name);
  run.fired.add(name);
  const detail: Firing = { ...named, name: name.toLowerCase(), cascade, work: [] };
  const send = (): Promise<unknown> => dispatch(detail, isRepeat);
  return current ? new Promise((resolve) => current!.next.push(() => resolve(send()))) : send();
}

/** What a trigger with `fire` does. The parameters that it was given go on with its own. */
export function relayOf(definition: TriggerDefinition, { clip, reportLate }: Surroundings): Fire {
  const own = resolveParams(blame('params', () => parseParams(definition.params)));
  const report = once(reportLate);
  return (sources, given?: List) =>
    attempt(report, definition, () => {
      for (const [index, source] of sources.entries()) {
        const params: Params = { ...parseParams(given), ...own(source, index, sources.length, clip?.().definition) };
        for (const name of words(definition.fire)) void blame('fire', () => fireNamed(name, { source, params }));
      }
    });
}
