import type { StoredClip } from '../../core/definition/index.js';
import { ExtensionPoint } from '../../core/extension/index.js';
import type { Fault } from '../../core/problems/index.js';

/** A loaded clip. */
export interface ClipFile {
  /** As it was in the file. */
  stored: StoredClip;
  /** The scene with the timeline's tags in it, sanitized. */
  fragment: DocumentFragment;
  /** What sanitizing took out. */
  removed: string[];
  base: string;
  /** Why some of its text may be wrong. */
  doubt?: Fault;
  /** The keys of its clip that are not part of the structure. */
  keys: string[];
}

/** Makes scenes from what cannot be trusted. Its promises reject with a fault. */
interface ClipFiles {
  /** Loads a JSON definition or an HTML fragment. */
  load(address: string): Promise<ClipFile>;
  /** Reads a definition as if a file beside the page held it. */
  open(stored: unknown): Promise<ClipFile>;
  sanitize(html: string): Pick<ClipFile, 'fragment' | 'removed'>;
}

export const stageParts = new ExtensionPoint<{ clipFiles: ClipFiles }>('parts');
