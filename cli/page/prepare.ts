import type { Problem } from '../../src/core/problems/index.js';

/** What the command keeps on a page's window. */
export interface Kept {
  /** What is told by tags that have no list of problems, such as an effect outside any clip. */
  motionClipTold: Problem[];
  /** The text of each constructed stylesheet. Its rules lose a shorthand with `var()` that a longhand follows. */
  motionClipSheets: WeakMap<CSSStyleSheet, string>;
}

/** Runs before the page's own scripts. It is sent as text, so it uses nothing outside itself. */
export function prepareWindow(): void {
  const kept: Kept = { motionClipTold: [], motionClipSheets: new WeakMap() };
  Object.assign(window, kept);
  addEventListener(
    'mc-error',
    (event) => 'problems' in event.composedPath()[0] || kept.motionClipTold.push((event as CustomEvent).detail),
    true,
  );
  const { replaceSync } = CSSStyleSheet.prototype;
  CSSStyleSheet.prototype.replaceSync = function (text) {
    kept.motionClipSheets.set(this, text);
    replaceSync.call(this, text);
  };
}

export const kept = (): Kept => window as unknown as Kept;
