/** Runs in a gallery tile: fits the recipe to it, and takes it on its tour for as long as the gallery says. */
import { clips, tours } from './tours.js';

const stage = document.querySelector('main')!;
const [kind, ...words] = (stage.dataset.tour || 'replay').split(' ');
let touring: AbortController | undefined;

const scrolls = kind === 'scroll' || kind === 'pass';

/** Any smaller, and a recipe could not be made out. */
const LEAST_SCALE = 0.6;

/** Keeps the recipe as large as its greatest height so far allows. */
function fit(): void {
  let height = 0;
  const sizes = new ResizeObserver(() => {
    height = Math.max(height, stage.offsetHeight);
    stage.style.scale = `${Math.min(Math.max(innerHeight / height, LEAST_SCALE), 1)}`;
  });
  sizes.observe(stage);
  stage.classList.add('fitted');
}

async function prepare(): Promise<void> {
  // The tile is a picture of the recipe, so it has no player and no sound.
  for (const clip of clips()) clip.removeAttribute('controls');
  for (const video of stage.querySelectorAll('video')) video.muted = true;
  // A modal dialog escapes the gallery's `inert`, and would take the reader's focus.
  for (const dialog of stage.querySelectorAll('dialog')) dialog.inert = true;
  if (!scrolls) fit();
  await customElements.whenDefined('mc-clip');
  await Promise.all([document.fonts.ready, ...clips().map(({ ready }) => ready)]);
}

/** A clip that was never played rests on a frame that shows something. */
function rest(): void {
  for (const clip of clips()) {
    if (clip.paused && !clip.currentTime && /replay|restart|step/.test(kind))
      clip.currentTime = clip.loop ? clip.duration / 2 : clip.duration;
    clip.pause();
  }
  if (kind === 'scroll' && !scrollY) scrollTo(0, document.body.offsetHeight / 3);
}

const prepared = prepare();

addEventListener('message', async ({ source, data }) => {
  if (source !== parent) return;
  await prepared;
  if (data === 'move') {
    if (touring) return;
    const { signal } = (touring = new AbortController());
    while (!signal.aborted) await tours[kind](words.join(' '), signal);
  } else {
    touring?.abort();
    touring = undefined;
    rest();
  }
});
