/** Loads the library for tags that the server did not see, or whose script did not arrive. It is inline on every page. */

/** PHP fills this in: the address of `dist`, cut at its slashes. */
declare const MOTION_CLIP_FOLDER: string[];

const TAGS = 'mc-clip, mc-trigger, mc-layout, mc-geom-board, mc-sheet, mc-connector';

const asked = new Set<string>();
const observer = new MutationObserver(look);

function load(name: string): void {
  if (!asked.has(name)) void import([...MOTION_CLIP_FOLDER, name].join('/') + '.js?ver=0.0.0');
  asked.add(name);
}

function look(): void {
  if (customElements.get('mc-clip')) observer.disconnect();
  else if (document.querySelector(TAGS)) load('motion-clip');
  else if (!(Symbol.for('motion-clip enter') in window) && document.querySelector('[data-mc-enter]')) load('enter');
}

function start(): void {
  observer.observe(document, { childList: true, subtree: true });
  look();
}

// The page's own modules have run by then.
if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();

export {};
