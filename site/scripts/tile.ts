/** Runs in a gallery tile: fits the recipe to it, and takes it on its tour for as long as the gallery says. */
import { clips, tours } from './tours.js';

const stage = document.querySelector('main')!;
const [kind, ...words] = (stage.dataset.tour || 'replay').split(' ');
let touring: AbortController | undefined;

async function prepare(): Promise<void> {
  // The tile is a picture of the recipe, so it has no player and no sound.
  for (const clip of clips()) clip.removeAttribute('controls');
  for (const video of stage.querySelectorAll('video')) video.muted = true;
  await customElements.whenDefined('mc-clip');
  await Promise.all([document.fonts.ready, ...clips().map(({ ready }) => ready)]);
  const fit = (): void => {
    stage.style.scale = `${Math.min(innerHeight / stage.offsetHeight, 1)}`;
  };
  if (kind === 'scroll') return;
  fit();
  addEventListener('resize', fit);
}

/** A clip that was never played rests on a frame that shows something. */
function rest(): void {
  for (const clip of clips()) {
    if (clip.paused && !clip.currentTime && /replay|step/.test(kind))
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
