import { gatherWaits } from '../problems/index.js';
import { playbackParts } from './parts.js';

/** Resolves when the browser has all that it needs to draw what is under some roots. */
export async function whenDrawn(roots: ParentNode[], page: Document): Promise<void> {
  await gatherWaits(() => playbackParts.get('whenDrawn')).done;
  await playbackParts.get('whenDrawn')(roots, page);
}
