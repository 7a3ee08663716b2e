import { originOf } from '../definition/index.js';
import { isA, watchIntersections } from '../scene/index.js';
import type { Timeline } from '../tracks/index.js';
import type { Playback } from './playback.js';

/** So many targets are watched as well as the scene, since a target may be placed far from it. */
const SAMPLE = 24;

function liesIn(inner: Element, outer: Element): boolean {
  const [a, b] = [inner, outer].map((box) => box.getBoundingClientRect());
  return a.top >= b.top && a.bottom <= b.bottom && a.left >= b.left && a.right <= b.right;
}

/** Stops drawing a clip while it is well off the screen. Its time goes on, so it is where it should be when it comes back. */
export function sleepOffScreen(playback: Playback, { tracks, placements }: Timeline, signal: AbortSignal): void {
  const { element, content } = originOf(placements[0].run.item.definition);
  if (tracks.some(({ property }) => property.reachesOffScreen) || !tracks.length) return;
  // A fixed target can cross the screen wherever its scene is.
  if (tracks.some(({ target }) => target.isConnected && getComputedStyle(target).position === 'fixed')) return;
  const stride = Math.ceil(tracks.length / SAMPLE);
  const targets = tracks.flatMap(({ target }, index) => (index % stride || !target.isConnected ? [] : target));
  // A scope that the clip itself moves says nothing of where the clip is, but its parent does.
  const homeOf = (root: ParentNode): Element =>
    !isA(root, Element)
      ? element
      : (tracks.some(({ target, property }) => target === root && !property.staysInPlace) && root.parentElement) ||
        root;
  const homes = content().map(homeOf);
  const boxes = new Set([...homes, ...targets]);
  const showing = new Set(boxes);
  const hear = (entries: IntersectionObserverEntry[]): void => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) showing.add(target);
      else showing.delete(target);
    }
    if (playback.dormant === !showing.size) return;
    playback.dormant = !showing.size;
    // Each watched box costs on every frame. While nothing moves, a home speaks for what lies inside it.
    for (const target of targets.filter((box) => !homes.includes(box))) {
      if (!playback.dormant) observer.observe(target);
      else if (homes.some((home) => liesIn(target, home))) observer.unobserve(target);
    }
    playback.refresh();
  };
  const observer = watchIntersections({ rootMargin: '50%' }, hear, signal);
  for (const box of boxes) observer.observe(box);
  signal.addEventListener('abort', () => (playback.dormant = false));
}
