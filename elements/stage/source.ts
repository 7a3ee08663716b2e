import type { ClipFile } from '../../src/files/clip-file.js';
import { absolute } from '../../src/files/addresses.js';
import { fault } from '../../src/problems/fault.js';
import { lazy, Loading } from '../../src/problems/lazy.js';
import { ancestors } from '../base.js';

const files = lazy('clip files', () => import('../../src/files/clip-file.js'));

/** Files may load files this many levels down. */
const MAX_DEPTH = 4;

/** The download of a clip's `src`. */
export class Source {
  #address?: string;
  #result?: ClipFile | Error;

  constructor(private readonly host: Element) {}

  /** Throws `Loading` until the file has come, and a fault if it never will. */
  read(src: string): ClipFile {
    const address = absolute(src, document.baseURI);
    if (address !== this.#address) {
      const outer = [...ancestors(this.host)].filter(
        (node) => node.nodeName === 'MC-CLIP' && 'src' in node && node.src,
      );
      if (outer.length >= MAX_DEPTH) throw fault('filesTooDeep', MAX_DEPTH);
      const settle = (result: ClipFile | Error): void => {
        if (this.#result === loading) this.#result = result;
      };
      const loading = new Loading(files().loadClipFile(address).then(settle, settle));
      [this.#address, this.#result] = [address, loading];
    }
    if (this.#result instanceof Error) throw this.#result;
    return this.#result!;
  }
}
