import type { Definition } from '../definition/index.js';
import { ExtensionPoint } from '../extension/index.js';
import type { Problem, Report } from '../problems/index.js';
import type { Timeline } from '../tracks/index.js';
import { Playback } from './playback.js';

/** What playback needs only now and then, and so loads on demand. */
export const playbackParts = new ExtensionPoint<{
  /** Words an error for the author. A suspicion that proves harmless gives nothing. */
  describe: (error: unknown, definition: Definition) => Problem | [];
  /** Resolves when the browser has all that it needs to draw what is under some roots. */
  whenDrawn: (roots: ParentNode[], page: Document) => Promise<void>;
  /** Follows an edit of one tag by changing only some tracks. It returns false if that cannot be done. */
  patch: (
    timeline: Timeline,
    playback: Playback,
    edited: Element,
    readTag: (tag: Element, report: Report) => Definition,
  ) => boolean;
}>('parts');
