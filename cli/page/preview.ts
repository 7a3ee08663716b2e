/** In a preview: gives the clip its player and timeline, and reloads at the same time when a file has changed. */
import type { McClip } from '../../elements/mc-clip.js';
import { parseParams } from '../../src/core/values/index.js';
import { clipNamed, CLIPS, mergedParams } from './choice.js';
import type { Previewing } from './protocol.js';

interface Bookmark {
  time: number;
  isPaused: boolean;
  isAtEnd: boolean;
}

const KEY = `motion-clip ${location.pathname}`;

const {
  version,
  changes,
  clip: name,
  params,
} = JSON.parse(document.querySelector<HTMLElement>('[data-mc-preview]')!.dataset.mcPreview!) as Previewing;

let shown: McClip | undefined;

new EventSource(changes).addEventListener('message', ({ data }) => {
  if (Number(data) === version) return;
  // A save that breaks the clip keeps the bookmark for the next.
  if (shown?.duration) {
    const { currentTime: time, paused: isPaused, duration } = shown;
    sessionStorage.setItem(KEY, JSON.stringify({ time, isPaused, isAtEnd: time >= duration } satisfies Bookmark));
  }
  location.reload();
});

async function show(): Promise<void> {
  if (!document.querySelector(CLIPS)) return;
  await customElements.whenDefined('mc-clip');
  const clip = clipNamed(name);
  clip.controls = clip.debug = true;
  await clip.ready;
  if (params) clip.params = mergedParams([{ ...clip.params }, parseParams(params)]);
  await clip.ready;
  const bookmark = JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Bookmark | null;
  if (bookmark) clip.currentTime = bookmark.isAtEnd ? clip.duration : bookmark.time;
  if (bookmark?.isPaused) clip.pause();
  else clip.play();
  if (clip.duration) sessionStorage.removeItem(KEY);
  shown = clip;
}

void show();
