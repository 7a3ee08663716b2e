import type { Clip } from '../playback/clip.js';
import { isA } from '../scene/realms.js';
import type { Fire } from './listen.js';
import type { Reactor } from './reactor.js';
import type { Sources } from './sources.js';

/** Plays a clip towards one end. Unlike `play()`, it never starts again from the other. */
function head(clip: Clip, onwards: boolean): void {
  const { playback } = clip;
  clip.task.flush();
  playback.setLoop(onwards && !!clip.definition?.loop);
  playback.setRate(onwards ? clip.rate : -clip.rate);
  if (playback.atEnd) playback.pause();
  else playback.play();
  clip.respectReducedMotion(false);
}

/**
 * A source is hovered while a pointer is over it or the keyboard's focus is in it.
 * A tap hovers it until the next tap elsewhere.
 * @param limited Wraps a response so that it counts as a firing.
 */
export function listenToHover(
  sources: Sources,
  limited: (respond: Fire) => Fire,
  target: () => Clip | undefined,
  reactor: Reactor | undefined,
  signal: AbortSignal,
): void {
  const holders = { pointer: [] as Element[], focus: [] as Element[] };
  const active = new Set<EventTarget>();

  const turn = (source: EventTarget, onwards: boolean): void => {
    const clip = target();
    if (clip && (onwards || !active.size)) head(clip, onwards);
    reactor?.hover(source, onwards);
  };
  const enter = limited(([source]) => {
    active.add(source);
    turn(source, true);
  });

  const hold = (by: keyof typeof holders, path: EventTarget[]): void => {
    const before = new Set([...holders.pointer, ...holders.focus]);
    holders[by] = path.filter(
      (node): node is Element => isA(node, Element) && (sources.global ? node === sources.all()[0] : sources.has(node)),
    );
    const now = new Set([...holders.pointer, ...holders.focus]);
    for (const source of now) if (!before.has(source)) enter([source]);
    for (const source of before) if (!now.has(source) && active.delete(source)) turn(source, false);
  };

  const listeners: Record<string, (event: PointerEvent) => unknown> = {
    pointerover: (event) => event.pointerType !== 'touch' && hold('pointer', event.composedPath()),
    // Where the pointer goes on to something, its `pointerover` follows.
    pointerout: (event) => event.pointerType !== 'touch' && !event.relatedTarget && hold('pointer', []),
    // A finger that scrolls is cancelled, and so never comes up.
    pointerup: (event) => event.pointerType === 'touch' && hold('pointer', event.composedPath()),
    focusin: (event) =>
      hold('focus', (event.composedPath()[0] as Element).matches?.(':focus-visible') ? event.composedPath() : []),
    focusout: (event) => !event.relatedTarget && hold('focus', []),
  };
  for (const tree of new Set([document, ...sources.trees])) {
    for (const [type, listener] of Object.entries(listeners))
      tree.addEventListener(type, listener as EventListener, { capture: true, passive: true, signal });
  }
}
