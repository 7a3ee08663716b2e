import { Loading } from '../../core/problems/index.js';
import { absolute } from './addresses.js';

/** Lets synchronous work ask for the result of asynchronous work. It keeps the latest one. */
export class Pending<Result> {
  #key?: unknown;
  #result?: Result | Error;

  /** Throws `Loading` until the result for `key` has come, and a fault if it never will. */
  read(key: unknown, load: () => Promise<Result>): Result {
    if (key !== this.#key) {
      const settle = (result: Result | Error): void => {
        if (this.#result === loading) this.#result = result;
      };
      const loading = new Loading(load().then(settle, settle));
      [this.#key, this.#result] = [key, loading];
    }
    if (this.#result instanceof Error) throw this.#result;
    return this.#result!;
  }
}

/** The same, for a file. */
export class Download<Result> {
  readonly #pending = new Pending<Result>();

  constructor(private readonly load: (address: string) => Promise<Result>) {}

  read(src: string): Result {
    const address = absolute(src, document.baseURI);
    return this.#pending.read(address, () => this.load(address));
  }
}
