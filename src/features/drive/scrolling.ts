import type { Passage } from '../scroll/index.js';
import { followingAndSettling, type Hookup } from './input.js';

/** Follows a passage by script. Only time settles on a stop: the scroll position stays the reader's. */
export function followScrolling(hookup: Hookup, passageOf: () => Passage): void {
  const { clip, follower, isFresh, signal } = hookup;
  const passage = passageOf();
  const follow = followingAndSettling(hookup);
  let last = passage.progress();
  const hear = (): void => {
    const progress = passage.progress();
    if (progress === last || signal.aborted) return;
    last = progress;
    follow(progress);
  };
  if (isFresh) follower.place(last);
  else queueMicrotask(() => signal.aborted || follower.settle(last));
  passage.eventTarget.addEventListener('scroll', hear, { passive: true, signal });
  // Late content can move the source, or give it another scroller.
  passage.watchSizes(() => (passageOf().scroller === passage.scroller ? hear() : clip.task.invalidate()), signal);
}
