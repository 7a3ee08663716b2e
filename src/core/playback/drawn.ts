import { Loading } from '../problems/index.js';
import { playbackParts } from './parts.js';

/** Resolves when the browser has all that it needs to draw what is under some roots. */
export async function whenDrawn(roots: ParentNode[], page: Document): Promise<void> {
  try {
    playbackParts.get('whenDrawn');
  } catch (error) {
    if (error instanceof Loading) await error.done;
  }
  await playbackParts.get('whenDrawn')(roots, page);
}
