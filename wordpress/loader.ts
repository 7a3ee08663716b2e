/** Loads the library for tags that the server did not see, or whose script did not arrive. It is inline on every page. */

/** PHP fills this in: the address of `dist`, cut at its slashes. */
declare const MOTION_CLIP_FOLDER: string[];

const TAGS = 'mc-clip, mc-trigger, mc-layout, mc-geom-board, mc-sheet, mc-connector';

const observer = new MutationObserver(look);

function look(): void {
  if (!document.querySelector(TAGS)) return;
  observer.disconnect();
  if (!customElements.get('mc-clip')) void import([...MOTION_CLIP_FOLDER, 'motion-clip'].join('/') + '.js?ver=0.0.0');
}

function start(): void {
  observer.observe(document, { childList: true, subtree: true });
  look();
}

// The page's own modules have run by then.
if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();

export {};
