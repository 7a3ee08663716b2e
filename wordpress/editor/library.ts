import { tables } from './settings.js';

/** Defines the tags in a document. The editor's canvas may be one of its own. */
export async function loadLibrary(page: Document): Promise<void> {
  if (!page.querySelector('script#motion-clip'))
    page.head.append(
      Object.assign(page.createElement('script'), { id: 'motion-clip', type: 'module', src: tables.script }),
    );
  await page.defaultView!.customElements.whenDefined('mc-clip');
}

/** What the editor uses of `<mc-clip>`. */
export interface Clip extends HTMLElement {
  ready: Promise<void>;
  finished: Promise<void>;
  problems: { message: string }[];
  duration: number;
  currentTime: number;
  play(): void;
}
