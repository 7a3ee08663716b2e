import { Loading } from '../../core/problems/loading.js';
import { absolute } from './addresses.js';

/** Lets synchronous work ask for a file. It keeps the latest one. */
export class Download<Result> {
  #address?: string;
  #result?: Result | Error;

  constructor(private readonly load: (address: string) => Promise<Result>) {}

  /** Throws `Loading` until the file has come, and a fault if it never will. */
  read(src: string): Result {
    const address = absolute(src, document.baseURI);
    if (address !== this.#address) {
      const settle = (result: Result | Error): void => {
        if (this.#result === loading) this.#result = result;
      };
      const loading = new Loading(this.load(address).then(settle, settle));
      [this.#address, this.#result] = [address, loading];
    }
    if (this.#result instanceof Error) throw this.#result;
    return this.#result!;
  }
}
