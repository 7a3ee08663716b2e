/** `event="view"`: a clip or a reaction waits at its first frame until a source is seen. */
import { veil, type Clip } from '../playback/index.js';
import { fault } from '../problems/index.js';
import type { Renderer } from '../renderer/index.js';
import { watchReducedMotion } from '../scene/index.js';
import type { Arming } from './arming.js';
import { triggerParts } from './parts.js';
import { listenToView, type ViewListener } from './view.js';

/**
 * Keeps a clip veiled for as long as it stands at its start and some source is awaited. Returns a way to look again.
 * @param isLost Whether there is no source at all.
 */
function holdClip(clip: Clip, awaited: () => Element[], isLost: boolean, signal: AbortSignal): () => void {
  const { playback } = clip;
  let veiled: { renderer: Renderer; lift(): void } | undefined;
  let isBusy = false;
  const look = (): void => {
    const isAtStart = !signal.aborted && playback.paused && !playback.time && !playback.isDriven;
    const sources = isAtStart ? awaited() : [];
    // Nothing stays hidden for a source that may never come, or for a reader who would see no entrance.
    playback.showPoster(
      'waiting',
      isAtStart && (isLost || (sources.length > 0 && (clip.isTooLate || (clip.reducesMotion && !playback.conductor)))),
    );
    const renderer = sources.length && !playback.showsPoster ? playback.renderer : undefined;
    if (veiled && veiled.renderer !== renderer) {
      veiled.lift();
      veiled = undefined;
      playback.refresh();
    }
    if (renderer) veiled ??= { renderer, lift: veil(playback, sources) };
  };
  // Veiling changes the playback, which tells of that.
  const update = (): void => {
    if (isBusy) return;
    isBusy = true;
    try {
      look();
    } finally {
      isBusy = false;
    }
  };
  const observer = (before?: number): unknown => before === undefined || update();
  playback.watch(observer, signal);
  watchReducedMotion(update, signal);
  signal.addEventListener('abort', update);
  return update;
}

export function awaitView(arming: Arming): void {
  const { definition, sources, gauge, reactor, act, limit = 1, mayFire, upTo, signal } = arming;
  const clip = arming.target();
  const wants = (source: EventTarget): boolean => mayFire(source, limit);
  const all = new Set<Element>();
  const seen = new Set<Element>();
  const isLost = !!clip && !!sources.named && !sources.all().length;
  if (isLost) arming.report(fault('noSource').in('source'), definition);
  const hold = clip && holdClip(clip, () => (seen.size ? [] : [...all].filter(wants)), isLost, signal);
  const reveal = reactor?.waiting(wants, signal);
  const fire = upTo(limit);
  const story = clip && act?.differsBySource ? triggerParts.get('followReader')(arming, clip, seen) : undefined;
  const listener: ViewListener = {
    wants,
    enter(entered) {
      for (const source of entered) seen.add(source);
      fire(entered);
      story?.enter?.(entered);
      hold?.();
    },
    leave(left) {
      for (const source of left) seen.delete(source);
      story?.leave?.(left);
      reveal?.leave?.(left);
      hold?.();
    },
    find(added, removed) {
      for (const source of added) all.add(source);
      for (const source of removed) {
        all.delete(source);
        seen.delete(source);
      }
      story?.find?.(added, removed);
      reveal?.find?.(added, removed);
      if (isLost && added.length) arming.surroundings.changed();
      else if (added.length || removed.length) hold?.();
    },
  };
  listenToView(sources, listener, signal, gauge);
  if (isLost) hold?.();
}
