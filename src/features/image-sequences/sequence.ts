/** Loads the pictures of one sequence, and holds a bounded number of them. */

/** The pictures that are held have at most this many pixels, which is 256 MB when all are decoded. */
const MOST_PIXELS = 64e6;
const FEWEST = 8;
const MOST = 120;

/** More would only delay the picture that is wanted now. */
const AT_ONCE = 4;

/** The ends first, then the middle, then the quarters and so on, so that any place soon has a picture near it. */
function coarseToFine(count: number): number[] {
  const order = new Set([0, count - 1]);
  for (let step = 2 ** Math.floor(Math.log2(count)); step >= 1; step /= 2)
    for (let index = 0; index < count; index += step) order.add(index);
  return [...order];
}

export class Sequence {
  /** The browser shows these at once. It may drop any other from memory. */
  readonly #held = new Map<number, HTMLImageElement>();
  readonly #loading = new Map<number, Promise<void>>();
  readonly #failed = new Set<number>();
  readonly #order: number[];
  /** Each is fetched once, so that it is in the browser's cache when it is wanted. */
  readonly #unfetched: Set<number>;
  #room = FEWEST;
  #wanted = 0;
  /** Is told whenever a picture has come or failed. With none, nothing is fetched. */
  listener?: (failed?: string) => void;

  constructor(
    readonly addresses: string[],
    private readonly target: HTMLImageElement,
  ) {
    this.#order = coarseToFine(addresses.length);
    this.#unfetched = new Set(this.#order);
  }

  /** The picture that is nearest to one, of those that can show now. Loading goes on around it. */
  nearest(index: number): number | undefined {
    this.#wanted = index;
    this.#fetchMore();
    return [...this.#held.keys()].sort((a, b) => Math.abs(a - index) - Math.abs(b - index) || a - b)[0];
  }

  /** Resolves when the picture that was last asked for is there, or has failed. */
  async arrived(): Promise<void> {
    while (this.listener && this.#lacks(this.#wanted)) await this.#load(this.#wanted);
  }

  #lacks(index: number): boolean {
    return !this.#held.has(index) && !this.#failed.has(index);
  }

  /** Half of the room is for the pictures around the one that is wanted, and half is spread over the whole. */
  #worthHolding(): number[] {
    const near = Array.from(
      { length: this.#room >> 1 },
      (_, step) => this.#wanted + (step % 2 ? (step + 1) / 2 : -step / 2),
    );
    const spread = this.#order.slice(0, this.addresses.length <= this.#room ? undefined : this.#room >> 1);
    return [...new Set([this.#wanted, ...spread.slice(0, FEWEST), ...near, ...spread])].filter(
      (index) => index in this.addresses,
    );
  }

  #fetchMore(): void {
    if (!this.listener || this.#loading.size >= AT_ONCE) return;
    for (const index of [...this.#worthHolding(), ...this.#unfetched]) {
      if (this.#loading.size >= AT_ONCE) return;
      if (this.#lacks(index)) void this.#load(index);
    }
  }

  #load(index: number): Promise<void> {
    if (this.#loading.has(index)) return this.#loading.get(index)!;
    const { crossOrigin, referrerPolicy, ownerDocument } = this.target;
    const image = Object.assign(ownerDocument.createElement('img'), { crossOrigin, referrerPolicy });
    const loading = new Promise<Event>((resolve) =>
      Object.assign(image, { onload: resolve, onerror: resolve, src: this.addresses[index] }),
    );
    const done = loading.then(({ type }) => {
      this.#loading.delete(index);
      this.#unfetched.delete(index);
      if (type === 'error') this.#failed.add(index);
      else this.#hold(index, image);
      this.listener?.(type === 'error' ? this.addresses[index] : undefined);
    });
    this.#loading.set(index, done);
    return done;
  }

  #hold(index: number, image: HTMLImageElement): void {
    this.#room = Math.min(Math.max(Math.floor(MOST_PIXELS / (image.naturalWidth * image.naturalHeight)), FEWEST), MOST);
    this.#held.set(index, image);
    const worth = new Set(this.#worthHolding());
    for (const other of this.#held.keys()) if (!worth.has(other)) this.#held.delete(other);
  }
}
