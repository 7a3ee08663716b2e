import { originOf } from '../../core/definition/index.js';
import { Clip, drawTogether, followOwnValues, type Holding } from '../../core/playback/index.js';
import { callEach } from '../../core/problems/index.js';
import { CLIP_LEVEL, levelOfDriven, type LayerKind, type Level } from '../../core/renderer/index.js';
import { isA, watch, watchLayout, watchPrinting } from '../../core/scene/index.js';
import type { Arming, Reactor, Sources } from '../../core/triggers/index.js';
import { addUntil } from '../../core/values/index.js';

/** Ties one clip's time to a source, until `signal` aborts. The window and the document are no source. */
export type Drive = (clip: Clip, findSource: () => Element | undefined, signal: AbortSignal) => void;

/** A driven reaction is a layer. A driven clip is still a clip. */
export function levelOf({ definition }: Clip, kind: LayerKind): Level {
  const { element, triggering } = originOf(definition!);
  return triggering ? levelOfDriven(kind, element) : CLIP_LEVEL;
}

/** Each source gets the reaction as a clip of its own, which it alone drives. */
function driveReactions(reactor: Reactor, sources: Sources, drive: Drive, signal: AbortSignal): void {
  const clips = new Map<EventTarget, AbortController>();
  const due: Clip[] = [];
  const holdings = new Set<Holding>();
  const compileDue = (): void => drawTogether(() => callEach(due.splice(0), (clip) => clip.task.flush()));
  const add = (source: EventTarget): Clip => {
    const own = new AbortController();
    const clip: Clip = new Clip({
      read: () => (own.signal.aborted ? undefined : reactor.definitionFor([source], () => clip.task.invalidate())),
      emit: () => {},
      // The trigger tells of problems, once for all its sources.
      announce: () => {},
      report: (error, where) => reactor.report(error, where),
    });
    clips.set(source, own);
    const holding = {
      get tracks() {
        return clip.timeline?.tracks ?? [];
      },
      isLayer: true,
      renew: () => clip.task.invalidate(),
    };
    addUntil(holdings, holding, own.signal);
    drive(clip, () => (isA(source, Element) ? source : undefined), own.signal);
    clip.task.invalidate();
    own.signal.addEventListener('abort', () => clip.task.invalidate());
    watchLayout(sources.trees, () => clip.remeasure(), own.signal);
    watchPrinting((prints) => clip.playback.showPoster('print', prints), own.signal);
    return clip;
  };
  const refresh = (): void => {
    const current = new Set<EventTarget>(signal.aborted ? [] : sources.global ? [sources.global] : sources.all());
    for (const [source, own] of clips) {
      if (current.has(source)) continue;
      clips.delete(source);
      own.abort();
    }
    const added = [...current].filter((source) => !clips.has(source));
    // This comes before their own turns, which then find nothing to do.
    if (added.length) queueMicrotask(compileDue);
    for (const source of added) due.push(add(source));
  };
  refresh();
  for (const tree of sources.trees) watch(tree, refresh, signal);
  followOwnValues(() => [...holdings], sources.trees, signal);
  signal.addEventListener('abort', refresh);
}

/** Has something drive all that a trigger acts on: its clip, by the first source, and its reaction, for each. */
export function driveClips({ sources, target, reactor, signal }: Arming, drive: Drive): void {
  const clip = target();
  if (reactor) driveReactions(reactor, sources, drive, signal);
  if (!clip) return;
  let source: Element | undefined;
  drive(clip, () => (source = sources.global ? undefined : sources.all()[0]), signal);
  if (sources.named)
    for (const tree of sources.trees) watch(tree, () => sources.all()[0] !== source && clip.task.invalidate(), signal);
}
