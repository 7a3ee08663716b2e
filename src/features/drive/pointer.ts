import { undisturbed } from '../../core/renderer/index.js';
import { watch, watchReducedMotion } from '../../core/scene/index.js';
import type { Axis, Hookup } from './input.js';

const MIDDLE = 0.5;

/** Where a source is when nothing animates it. A card that tilts would otherwise move its own edges under the pointer. */
function boxOf({ source, home }: Hookup): DOMRect {
  let box = new DOMRect(0, 0, home.documentElement.clientWidth, home.defaultView!.innerHeight);
  if (source) undisturbed([{ target: source }], () => (box = source.getBoundingClientRect()));
  return box;
}

/** Follows a mouse or a pen across a source. Time rests in the middle, also for a reader who prefers reduced motion. */
export function followPointer(hookup: Hookup, axis: Axis): void {
  const { clip, source, home, follower, isFresh, signal } = hookup;
  let visit: AbortController | undefined;
  let box: DOMRect | undefined;
  let last: PointerEvent | undefined;
  let frame = 0;

  function leave(): void {
    visit?.abort();
    visit = box = undefined;
    if (follower.goal !== MIDDLE) follower.settle(MIDDLE);
  }

  function move(event: PointerEvent): void {
    if (event.pointerType === 'touch' || clip.reducesMotion) return;
    last = event;
    const { x, y, width, height } = (box ??= boxOf(hookup));
    const parts = { x: (event.clientX - x) / width, y: (event.clientY - y) / height };
    const isInside = [parts.x, parts.y].every((part) => part >= 0 && part <= 1);
    if (!isInside && source && !event.composedPath().includes(source)) return leave();
    if (!visit) enter();
    if (!isNaN(parts[axis])) follower.follow(follower.nearestStop(parts[axis]));
  }

  function onPointerOut({ relatedTarget, pointerType }: PointerEvent): void {
    if (!relatedTarget && pointerType !== 'touch') leave();
  }

  /** The page may have moved under a pointer that stands still. */
  function lookAgain(): void {
    box = undefined;
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      if (visit && last && !signal.aborted) move(last);
    });
  }

  /** The whole document is listened to only while the pointer is on the source. */
  function enter(): void {
    visit = new AbortController();
    const options = { capture: true, passive: true, signal: visit.signal };
    home.addEventListener('pointermove', move, options);
    home.addEventListener('pointerout', onPointerOut, options);
    for (const type of ['scroll', 'resize']) home.defaultView!.addEventListener(type, lookAgain, options);
    watch(home, (records) => records.some(({ type }) => type === 'childList') && lookAgain(), visit.signal);
  }

  if (isFresh) follower.place(MIDDLE);
  else if (!(source ?? home.documentElement).matches(':hover')) queueMicrotask(() => signal.aborted || leave());
  else enter();
  // A source may also come to a pointer that stands still.
  for (const type of ['pointermove', 'pointerover'])
    (source ?? home).addEventListener(type, (event) => visit ?? move(event as PointerEvent), { passive: true, signal });
  watchReducedMotion(leave, signal);
  signal.addEventListener('abort', () => visit?.abort());
}
