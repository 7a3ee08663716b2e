/** The document timeline, which the browser's animations run on. It stands still during a task, and a late frame keeps the time at which it was due. */
import { documentTime } from '../renderer/index.js';

/** Further behind the real time than this many milliseconds, it is stale. */
const STALE = 60;

const isStale = (time: number): boolean => performance.now() - time > STALE;

let nudge = 0;

export function now(): number {
  // Firefox stops this clock while nothing is being drawn, and asking for a frame starts it.
  if (isStale(documentTime())) {
    cancelAnimationFrame(nudge);
    nudge = requestAnimationFrame(documentTime);
  }
  return documentTime();
}

/** Kept, so that all that begins in one task or frame is in step. */
let latest: { asked: number; beginning: number } | undefined;

/** The time at which to begin. From a stale one, the first frame on the screen would be far in, or the last. */
export function beginning(): number {
  const asked = now();
  if (latest?.asked !== asked) latest = { asked, beginning: isStale(asked) ? performance.now() : asked };
  return latest.beginning;
}

/** The next frame may be stale too, but not the one after. */
export function whenCaughtUp(then: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(then));
}
