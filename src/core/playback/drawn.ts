import { gatherWaits } from '../problems/index.js';
import { playbackParts } from './parts.js';

/** For an element that shows a stand-in, resolves when it has been given its exact picture. */
export const latePictures = new WeakMap<Element, () => Promise<void>>();

/** Resolves when the browser has all that it needs to draw what is under some roots. */
export async function whenDrawn(roots: ParentNode[], page: Document): Promise<void> {
  await gatherWaits(() => playbackParts.get('whenDrawn')).done;
  await playbackParts.get('whenDrawn')(roots, page);
}
