import { Slot } from '../extension/index.js';
import { Loading } from '../problems/index.js';

export const drawnWaiter = new Slot<(roots: ParentNode[], page: Document) => Promise<void>>('seeking');

/** Resolves when the browser has all that it needs to draw what is under some roots. */
export async function whenDrawn(roots: ParentNode[], page: Document): Promise<void> {
  try {
    drawnWaiter.get();
  } catch (error) {
    if (error instanceof Loading) await error.done;
  }
  await drawnWaiter.get()(roots, page);
}
