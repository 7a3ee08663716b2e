import { bindings } from '../definition/definition.js';
import { isA } from '../scene/realms.js';
import type { Timeline } from '../tracks/compile.js';
import type { Playback } from './playback.js';

/** So many targets are watched as well as the scene, since a target may be placed far from it. */
const SAMPLE = 24;

/** Stops drawing a clip while it is well off the screen. Its time goes on, so it is where it should be when it comes back. */
export function sleepOffScreen(playback: Playback, { tracks, placements }: Timeline, signal: AbortSignal): void {
  const { element, content } = bindings.get(placements[0].run.item.definition)!;
  if (tracks.some(({ property }) => property.reachesOffScreen) || !tracks.length) return;
  // A fixed target can cross the screen wherever its scene is.
  if (tracks.some(({ target }) => target.isConnected && getComputedStyle(target).position === 'fixed')) return;
  const stride = Math.ceil(tracks.length / SAMPLE);
  const targets = tracks.flatMap(({ target }, index) => (index % stride || !target.isConnected ? [] : target));
  // A scope that the clip itself moves says nothing of where the clip is, but its parent does.
  const homeOf = (root: ParentNode): Element =>
    !isA(root, Element) ? element : (tracks.some(({ target }) => target === root) && root.parentElement) || root;
  const boxes = new Set([...content().map(homeOf), ...targets]);
  const showing = new Set(boxes);
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) showing.add(target);
        else showing.delete(target);
      }
      if (playback.dormant === !showing.size) return;
      playback.dormant = !showing.size;
      playback.refresh();
    },
    { rootMargin: '50%' },
  );
  for (const box of boxes) observer.observe(box);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    playback.dormant = false;
  });
}
