import { watchAllPlaybacks, type Observer, type Playback } from '../../core/playback/index.js';
import { sizeObserver, watch } from '../../core/scene/index.js';
import { stillFor } from '../../core/tracks/index.js';

/** Frames with no movement after which a follower sleeps. */
const PATIENCE = 4;

/** Playback tells its observers about four times a second, so no alarm need be set further ahead than this. */
const ALARM_RANGE = 300;

/** Calls `moved` once an element is no longer where it is now. An observer whose view is the element's own box does that with no polling. */
function whenMoved(element: Element, moved: () => void): IntersectionObserver {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const rootMargin = [top, clientWidth - right, clientHeight - bottom, left]
    .map((inset) => `${-Math.floor(inset)}px`)
    .join(' ');
  let first: number | undefined;
  const observer = new IntersectionObserver(
    (entries) => {
      first ??= entries[0]?.intersectionRatio;
      if (entries.some(({ intersectionRatio }) => intersectionRatio !== first)) moved();
    },
    {
      root: document,
      rootMargin,
      threshold: [...Array.from({ length: 50 }, (_, step) => step / 50), 0.999, 1],
    },
  );
  observer.observe(element);
  return observer;
}

/** The milliseconds until a playback next moves one of these elements, or what holds it. */
function untilMoved({ renderer, time, speed }: Playback, elements: Element[]): number {
  const moves = (renderer?.tracks ?? []).filter(
    ({ target, property }) =>
      !/color|opacity|shadow|filter/.test(property.name) && elements.some((end) => target.contains(end)),
  );
  return Math.min(...moves.map((track) => stillFor(track, { time, rate: speed }))) / Math.abs(speed);
}

/**
 * Calls `update` whenever the elements that it returns may have moved: each frame while they do, and never while they are still.
 * It says whether they had.
 */
export function follow(
  trees: Node[],
  update: () => [moved: boolean, elements: Element[]],
  signal: AbortSignal,
): () => void {
  let frame = 0;
  let still = 0;
  let watchers: { disconnect(): void }[] = [];
  let ends: Element[] = [];
  const stopWatching = (): void => watchers.splice(0).forEach((watcher) => watcher.disconnect());

  const tick = (): void => {
    const [moved, elements] = update();
    ends = elements;
    still = moved ? 0 : still + 1;
    frame = still < PATIENCE ? requestAnimationFrame(tick) : 0;
    if (frame) return;
    let isFirst = true;
    const sizes = sizeObserver(elements[0], () => {
      if (!isFirst) wake();
      isFirst = false;
    });
    for (const element of elements) sizes.observe(element);
    watchers = [sizes, ...elements.map((element) => whenMoved(element, wake))];
  };
  const wake = (): void => {
    stopWatching();
    still = 0;
    frame ||= requestAnimationFrame(tick);
  };
  /** A seek must show at once. */
  const now = (): void => {
    const [moved, elements] = update();
    ends = elements;
    if (moved) wake();
  };

  // The browser plays an animation with no word to script, so an alarm is set for the start of each movement.
  const observe: Observer = (before, playback) => {
    if (before !== undefined) now();
    const wait = playback.speed ? untilMoved(playback, ends) : Infinity;
    if (!wait) wake();
    else if (wait < ALARM_RANGE) setTimeout(() => signal.aborted || wake(), wait);
  };

  watchAllPlaybacks(observe, signal);
  for (const tree of trees) watch(tree, now, signal);
  // An observer sees no movement of an end that is out of sight, or that shrinks inside its old box.
  for (const type of ['resize', 'scroll', 'pointerover', 'pointerout', 'transitionrun', 'animationstart']) {
    for (const tree of [window, ...trees]) tree.addEventListener(type, wake, { capture: true, passive: true, signal });
  }
  signal.addEventListener('abort', () => {
    cancelAnimationFrame(frame);
    stopWatching();
  });
  wake();
  return now;
}
