import { warps } from '../../core/tracks/chain.js';
import { repeating } from '../../core/tracks/track.js';
import { spellings } from '../../core/properties/assign.js';
import { uncommon } from '../../core/values/stagger.js';
import { economy } from '../../core/timeline/expand.js';
import { measuring } from '../../core/properties/css.js';
import { Loading } from '../../core/problems/loading.js';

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
