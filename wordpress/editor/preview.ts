/** Plays a block's animation once in the editor's canvas, and then leaves the block as it was. */
import { select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { loadLibrary, type Clip } from './library.js';
import { optionsOf, tables, tidied, type Settings } from './settings.js';

/** An endless effect stops after this long. */
const LONGEST = 6000;

/** The last frame stays for this long. */
const REST = 400;

let playing: AbortController | undefined;

export const stopPreview = (): void => playing?.abort();

function blockElement(clientId: string): HTMLElement | null {
  const canvas = document.querySelector<HTMLIFrameElement>('iframe[name=editor-canvas]')?.contentDocument ?? document;
  return canvas.querySelector(`[data-block="${clientId}"]`);
}

/** Marks what "Each block inside it" moves, as the plugin does on the page. */
function markItems(block: HTMLElement, clientId: string, signal: AbortSignal): void {
  const store = select('core/block-editor') as unknown as { getBlockOrder(id: string): string[] };
  const items = block.matches('.wp-block-query, .wp-block-post-template')
    ? [...block.ownerDocument.querySelectorAll('.wp-block-post-template > *')].filter((post) => block.contains(post))
    : store.getBlockOrder(clientId).flatMap((id) => blockElement(id) ?? []);
  for (const item of items) item.setAttribute('data-mc-item', '');
  signal.addEventListener('abort', () => items.forEach((item) => item.removeAttribute('data-mc-item')));
}

/** Some effects rewrite what is in their target, which the editor would take for an edit. They get a copy to play on. */
function standInFor(block: HTMLElement, signal: AbortSignal): HTMLElement {
  const copy = block.cloneNode(true) as HTMLElement;
  for (const element of [copy, ...copy.querySelectorAll('*')])
    for (const name of ['id', 'contenteditable', 'data-block']) element.removeAttribute(name);
  copy.inert = true;
  const place = {
    position: 'absolute',
    margin: '0',
    'box-sizing': 'border-box',
    'max-width': 'none',
    left: `${block.offsetLeft}px`,
    top: `${block.offsetTop}px`,
    width: `${block.offsetWidth + 0.5}px`,
  };
  for (const [name, value] of Object.entries(place)) copy.style.setProperty(name, value, 'important');
  block.after(copy);
  const hiding = block.animate({ opacity: [0, 0] }, { fill: 'both' });
  signal.addEventListener('abort', () => {
    copy.remove();
    hiding.cancel();
  });
  return copy;
}

function clipFor(page: Document, scope: string, settings: Settings): Clip {
  const { preset, duration, delay, easing, repeats, split, selector } = settings;
  const effect = Object.assign(
    page.createElement('mc-effect'),
    tidied({
      preset,
      duration,
      delay,
      easing,
      repeats,
      split,
      options: tidied(optionsOf(settings)),
      selector: selector ? '[data-mc-item]' : ':scope',
    }),
  );
  // The author asked to see it, whatever their own wish for less motion.
  const clip = Object.assign(page.createElement('mc-clip'), { scope, motion: 'always' }) as unknown as Clip;
  clip.append(effect);
  return clip;
}

/** Resolves with what is wrong, if anything, once it has started. */
export async function preview(clientId: string, settings: Settings): Promise<string[]> {
  stopPreview();
  const controller = (playing = new AbortController());
  const { signal } = controller;
  const block = blockElement(clientId);
  if (!block || (settings.preset === 'lottie' && !optionsOf(settings).src)) return [];
  const page = block.ownerDocument;
  await loadLibrary(page);
  if (signal.aborted) return [];

  if (settings.selector) markItems(block, clientId, signal);
  const rewrites =
    settings.split ||
    tables.presets[settings.preset]?.category === 'text' ||
    /^(marquee|lottie)$/.test(settings.preset);
  const target = rewrites ? standInFor(block, signal) : block;
  target.setAttribute('data-mc-preview', '');
  const clip = page.body.appendChild(clipFor(page, '[data-mc-preview]', settings));
  const stop = (): void => controller.abort();
  const timer = setTimeout(stop, LONGEST + (settings.duration ?? 0));
  for (const type of ['pointerdown', 'keydown']) page.addEventListener(type, stop, { signal, capture: true });
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    clip.remove();
    target.removeAttribute('data-mc-preview');
  });
  await clip.ready;
  if (signal.aborted) return [];
  clip.play();
  void clip.finished.then(() => setTimeout(stop, REST));
  return clip.problems.map(({ message }) =>
    /holds no number/.test(message)
      ? __('There is no number in this block. Write one in it, or fill in To.', 'motion-clip')
      : message.replace(/^<.*?>: /, ''),
  );
}
