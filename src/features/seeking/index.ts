/** What `clip.seek()` waits for: the parts of a frame that the browser draws later than it is told. */
import { featureLoaded } from '../../core/extension/index.js';
import { latePictures, playbackParts } from '../../core/playback/index.js';
import { isA, unwatched } from '../../core/scene/index.js';

/** All the elements at and under a root, also in shadow roots. */
export function* everythingIn(root: ParentNode): Generator<Element> {
  for (const element of [...(isA(root, Element) ? [root] : []), ...root.querySelectorAll('*')]) {
    yield element;
    if (element.shadowRoot) yield* everythingIn(element.shadowRoot);
  }
}

async function decoded(image: HTMLImageElement): Promise<void> {
  if (image.complete) return;
  // A lazy one might never start.
  const loading = image.getAttribute('loading');
  const isLazy = image.loading === 'lazy';
  if (isLazy) unwatched(() => (image.loading = 'eager'));
  await image.decode().catch(() => {});
  if (isLazy) unwatched(() => image.setAttribute('loading', loading!));
}

const isBetweenFrames = (video: HTMLVideoElement): boolean =>
  !video.error &&
  (video.seeking || (video.networkState === video.NETWORK_LOADING && video.readyState < video.HAVE_CURRENT_DATA));

async function atFrame(video: HTMLVideoElement): Promise<void> {
  while (isBetweenFrames(video)) {
    const waiting = new AbortController();
    await new Promise((resolve) => {
      for (const type of ['seeked', 'loadeddata', 'error', 'emptied', 'suspend'])
        video.addEventListener(type, resolve, { signal: waiting.signal, capture: true });
    });
    waiting.abort();
  }
}

/** Resolves when the pictures, videos and fonts under some roots are there, or have failed. */
export async function whenDrawn(roots: ParentNode[], page: Document): Promise<void> {
  const elements = roots.flatMap((root) => [...everythingIn(root)]);
  await Promise.all(elements.map((element) => latePictures.get(element)?.()));
  // Layout is what asks for a font.
  page.documentElement.getBoundingClientRect();
  await Promise.all([
    page.fonts.ready,
    ...elements.map((element) =>
      isA(element, HTMLImageElement) ? decoded(element) : isA(element, HTMLVideoElement) && atFrame(element),
    ),
  ]);
}

playbackParts.add({ whenDrawn });
featureLoaded('seeking');
