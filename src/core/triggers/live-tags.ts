import type { Definition } from '../definition/index.js';
import { ExtensionPoint, type ByName } from '../extension/index.js';
import type { Clip } from '../playback/index.js';
import type { Report, Waits } from '../problems/index.js';

/** A tag that works by itself while it is on the page, as its feature sees it. */
export interface LiveTag {
  /** It has a shadow root, which shows its children through a slot. */
  element: HTMLElement;
  definition: Definition;
  /** The enclosing clip, if there is one. */
  around?: { element: Element; scene(): ParentNode[]; clip(): Clip };
  /** The named events that came while its feature was loading, if it listens for any. */
  missed?: Event[];
  report: Report;
  /** What the start has had to wait for so far. It starts afresh after that. */
  waits: Waits;
  /** Reports a problem that turns up after the start. */
  reportLate: Report;
  /** Has the tag start afresh. */
  changed(): void;
  /** Aborts when it does, or when it leaves the page. */
  signal: AbortSignal;
}

/** Each sets a kind of tag to work. Its definition has that tag's properties. */
export const tagRunners = new ExtensionPoint<ByName<(tag: LiveTag) => void>>('tags');
