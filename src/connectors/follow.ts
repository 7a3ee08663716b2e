import { observersOfAll } from '../playback/playback.js';
import { watch } from '../scene/watch.js';

/** Frames with no movement after which a follower sleeps. */
const PATIENCE = 4;

/** Calls `moved` once an element is no longer where it is now. An observer whose view is the element's own box does that with no polling. */
function whenMoved(element: Element, moved: () => void): IntersectionObserver {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const rootMargin = [top, clientWidth - right, clientHeight - bottom, left]
    .map((inset) => `${-Math.floor(inset)}px`)
    .join(' ');
  let first: number | undefined;
  const observer = new IntersectionObserver(
    (entries) =>
      entries.some(({ intersectionRatio }) => intersectionRatio !== (first ??= intersectionRatio)) && moved(),
    {
      root: document,
      rootMargin,
      threshold: [...Array.from({ length: 50 }, (_, step) => step / 50), 0.999, 1],
    },
  );
  observer.observe(element);
  return observer;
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
  let [frame, still] = [0, 0];
  let sleepers: { disconnect(): void }[] = [];
  const stir = (): void => sleepers.splice(0).forEach((sleeper) => sleeper.disconnect());

  const tick = (): void => {
    const [moved, elements] = update();
    still = moved ? 0 : still + 1;
    frame = still < PATIENCE ? requestAnimationFrame(tick) : 0;
    if (frame) return;
    let isFirst = true;
    const sizes = new ResizeObserver(() => (isFirst ? (isFirst = false) : wake()));
    for (const element of elements) sizes.observe(element);
    sleepers = [sizes, ...elements.map((element) => whenMoved(element, wake))];
  };
  const wake = (): void => {
    stir();
    still = 0;
    frame ||= requestAnimationFrame(tick);
  };
  /** A seek must show at once. */
  const now = (): void => {
    if (update()[0]) wake();
  };

  observersOfAll.add(now);
  for (const tree of trees) watch(tree, now, signal);
  // An observer sees no movement of an end that is out of sight, or that shrinks inside its old box.
  for (const type of ['resize', 'scroll', 'pointerover', 'pointerout', 'transitionrun', 'animationstart']) {
    for (const tree of [window, ...trees]) tree.addEventListener(type, wake, { capture: true, passive: true, signal });
  }
  signal.addEventListener('abort', () => {
    observersOfAll.delete(now);
    cancelAnimationFrame(frame);
    stir();
  });
  wake();
  return now;
}
