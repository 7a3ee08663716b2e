import { warps } from '../tracks/chain.js';
import { repeating } from '../tracks/track.js';
import { spellings } from '../properties/assign.js';
import { uncommon } from '../values/stagger.js';
import { economy } from '../timeline/expand.js';
import { measuring } from '../properties/css.js';
import { Loading } from '../problems/lazy.js';

/** Loads the small chunks that only a firing would show to be needed. Throws `Loading` until they are there. */
export function preload(): void {
  const loads = [warps, repeating, measuring, spellings, uncommon, economy].flatMap((chunk) => {
    try {
      return chunk() && [];
    } catch (error) {
      return error instanceof Loading ? error.done : [];
    }
  });
  if (loads.length) throw new Loading(Promise.all(loads));
}
