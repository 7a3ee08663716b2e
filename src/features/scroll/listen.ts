import { Clip } from '../../core/playback/clip.js';
import { blame } from '../../core/problems/fault.js';
import { Loading } from '../../core/problems/loading.js';
import { watchLayout, watchPrinting } from '../../core/scene/page.js';
import { isA } from '../../core/scene/realms.js';
import { watch } from '../../core/scene/watch.js';
import type { Arming } from '../../core/triggers/events.js';
import type { Reactor } from '../../core/triggers/reactor.js';
import type { Sources } from '../../core/triggers/sources.js';
import { words } from '../../core/values/text.js';
import { drive } from './drive.js';
import { fault } from './messages.js';
import { parseRange, type Edge } from './range.js';

/** Each source gets the reaction as a clip of its own, which its own passage drives. */
function driveReactions(reactor: Reactor, sources: Sources, range: [Edge, Edge], signal: AbortSignal): void {
  const clips = new Map<EventTarget, AbortController>();
  const add = (source: EventTarget): void => {
    const own = new AbortController();
    const clip: Clip = new Clip({
      read: () => (own.signal.aborted ? undefined : reactor.definitionFor([source], () => clip.task.invalidate())),
      emit: () => {},
      // The trigger tells of problems, once for all its sources.
      announce: () => {},
      divert: (own) => (error, where) => (error instanceof Loading ? own : reactor.report)(error, where),
    });
    clips.set(source, own);
    drive(clip, () => (isA(source, Element) ? source : undefined), range, own.signal);
    clip.task.invalidate();
    own.signal.addEventListener('abort', () => clip.task.invalidate());
    watchLayout(sources.trees, () => clip.remeasure(), own.signal);
    watchPrinting((prints) => clip.playback.showPoster('print', prints), own.signal);
  };
  const refresh = (): void => {
    const current = new Set<EventTarget>(signal.aborted ? [] : sources.global ? [sources.global] : sources.all());
    for (const [source, own] of clips) {
      if (current.has(source)) continue;
      clips.delete(source);
      own.abort();
    }
    for (const source of current) if (!clips.has(source)) add(source);
  };
  refresh();
  for (const tree of sources.trees) watch(tree, refresh, signal);
  signal.addEventListener('abort', refresh);
}

export function listenToScroll({ definition, sources, target, reactor, signal }: Arming): void {
  const clip = target();
  if (definition.fire && words(definition.event).length === 1) throw fault('scrollFires').in('fire');
  const range = blame('range', () => parseRange(definition.range ?? ''));
  if (reactor) driveReactions(reactor, sources, range, signal);
  if (!clip) return;
  let source: Element | undefined;
  const findSource = (): Element | undefined => (source = sources.global ? undefined : sources.all()[0]);
  drive(clip, findSource, range, signal);
  if (sources.named)
    for (const tree of sources.trees) watch(tree, () => sources.all()[0] !== source && clip.task.invalidate(), signal);
}
