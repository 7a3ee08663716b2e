import { waitFor } from '../../core/problems/index.js';
import { absolute } from './addresses.js';

/** Lets synchronous work ask for the result of asynchronous work. It keeps the latest one. */
export class Pending<Result> {
  #key?: unknown;
  #outcome?: { done: Promise<unknown> } | { result: Result } | { error: unknown };

  /** @param blocks As for `waitFor`. */
  constructor(private readonly blocks = true) {}

  /** Waits until the result for `key` has come, and throws a fault if it never will. */
  read(key: unknown, load: () => Promise<Result>): Result {
    if (key !== this.#key || !this.#outcome) {
      const settle = (outcome: { result: Result } | { error: unknown }): void => {
        if (this.#outcome === pending) this.#outcome = outcome;
      };
      const pending = {
        done: load().then(
          (result) => settle({ result }),
          (error: unknown) => settle({ error }),
        ),
      };
      this.#key = key;
      this.#outcome = pending;
    }
    if ('error' in this.#outcome) throw this.#outcome.error;
    return 'done' in this.#outcome ? waitFor(this.#outcome.done, this.blocks) : this.#outcome.result;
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
