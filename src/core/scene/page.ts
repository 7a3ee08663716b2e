/** What the page and its window tell of themselves. */
import { overhear } from './listeners.js';
import { isA } from './realms.js';

/** Calls `then` once the parser has read the whole document, so that no tag is missing. */
export function whenParsed(then: () => void, signal?: AbortSignal): void {
  if (document.readyState !== 'loading') return then();
  document.addEventListener('DOMContentLoaded', then, { once: true, signal });
}

let reduced: MediaQueryList | undefined;

const reducedMotion = (): MediaQueryList => (reduced ??= matchMedia('(prefers-reduced-motion: reduce)'));

/** Reading `matches` on the shared list would make the browser think that its listeners know already. */
export const prefersReducedMotion = (): boolean => matchMedia(reducedMotion().media).matches;

export function watchReducedMotion(changed: () => void, signal: AbortSignal): void {
  overhear(reducedMotion(), 'change', () => changed(), signal);
}

let print: MediaQueryList | undefined;

/** Browsers tell of printing by events, by a media query, or by both. */
export function watchPrinting(changed: (prints: boolean) => void, signal: AbortSignal): void {
  overhear(window, 'beforeprint', () => changed(true), signal);
  overhear(window, 'afterprint', () => changed(false), signal);
  overhear(
    (print ??= matchMedia('print')),
    'change',
    (event) => changed((event as MediaQueryListEvent).matches),
    signal,
  );
}

/** An observer for boxes in the document of `node`. One from another window raises a loop error there in Chromium. */
export function sizeObserver(node: Node | undefined, callback: ResizeObserverCallback): ResizeObserver {
  return new (node?.ownerDocument?.defaultView ?? window).ResizeObserver(callback);
}

/** Tells when fonts have arrived. WebKit sends no event, so there only those count that are on their way when this is called. */
export function watchFonts(changed: () => void, signal: AbortSignal): void {
  const { fonts } = document;
  let isTold = false;
  const tell = (): void => {
    isTold = true;
    changed();
  };
  overhear(fonts, 'loadingdone', tell, signal);
  // Layout asks for a font, and the caller may be about to cause that.
  queueMicrotask(
    () => fonts.status === 'loading' && fonts.ready.then(() => setTimeout(() => signal.aborted || isTold || tell())),
  );
}

/** Tells of what can change layout with no change to the DOM. `restyles` is true for a stylesheet that has loaded. */
export function watchLayout(trees: Node[], changed: (restyles: boolean) => void, signal: AbortSignal): void {
  const hear = ({ target }: Event): void => changed(isA(target, HTMLLinkElement));
  for (const tree of trees) overhear(tree, 'load', hear, signal);
  // WebKit runs a module before a stylesheet in the head has come.
  if (!trees.includes(document))
    overhear(document, 'load', (event) => isA(event.target, HTMLLinkElement) && changed(true), signal);
  overhear(window, 'resize', hear, signal);
  watchFonts(() => changed(false), signal);
}

/** Resolves when the page's deferred scripts and modules have run. It gives nothing if they have. */
export function pageScripts(): Promise<unknown> | undefined {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (document.readyState === 'complete' || visit?.domContentLoadedEventStart !== 0) return;
  return new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
}
