import type { Clip } from '../../core/playback/index.js';
import type { Follower } from './follower.js';

/** What an input is given. It lasts for one showing of a timeline. */
export interface Hookup {
  clip: Clip;
  /** Absent for the window or the document. */
  source?: Element;
  home: Document;
  follower: Follower;
  /** Whether this is the first showing. A later one goes on from where the follower is. */
  isFresh: boolean;
  signal: AbortSignal;
}

export type Axis = 'x' | 'y';

/** How long an input must be still before time settles on a stop. */
const STILL = 150;

/** For an input that does not say when it has come to rest. The result is called with each new place. */
export function followingAndSettling({ follower, signal }: Hookup): (progress: number) => void {
  let timer: ReturnType<typeof setTimeout>;
  signal.addEventListener('abort', () => clearTimeout(timer));
  return (progress) => {
    follower.follow(progress);
    clearTimeout(timer);
    if (follower.stops.length) timer = setTimeout(() => follower.settle(progress), STILL);
  };
}
