/** What a page has asked the network for, and what came of it. */
import type { Page, Request } from 'playwright-core';

/** What shows, sounds or runs. Requests that nothing waits for, such as a page's icon, are left out. */
const NEEDED = /image|media|font|stylesheet|script|texttrack|document/;

export class Traffic {
  readonly pending = new Set<Request>();
  readonly loaded = new Set<string>();
  readonly #failed: Request[] = [];
  #recent = new WeakSet<Request>();

  constructor(page: Page, origin: string) {
    const fail = (request: Request): void => {
      const type = request.resourceType();
      const isOwn = request.url().startsWith(origin);
      if (NEEDED.test(type) || (isOwn && /fetch|xhr/.test(type))) this.#failed.push(request);
    };
    page.on('request', (request) => {
      this.pending.add(request);
      this.#recent.add(request);
    });
    page.on('requestfinished', (request) => this.pending.delete(request));
    page.on('requestfailed', (request) => {
      this.pending.delete(request);
      if (!request.failure()?.errorText.includes('ABORTED')) fail(request);
    });
    page.on('response', (response) =>
      response.status() >= 400 ? fail(response.request()) : this.loaded.add(response.url()),
    );
  }

  /** Whether anything that only the network can tell of is on its way, such as a CSS background. */
  get isBusy(): boolean {
    return [...this.pending].some((request) => /image|font|stylesheet/.test(request.resourceType()));
  }

  /** A template asks for its files before it has its parameters. What it has asked for so far may be needless. */
  startAfresh(): void {
    this.#recent = new WeakSet();
  }

  /** @param inUse Gives the addresses that the page names now. */
  async failures(inUse: () => Promise<string[]>): Promise<Request[]> {
    const isDoubtful = (request: Request): boolean =>
      !this.#recent.has(request) && /image|media|texttrack|fetch/.test(request.resourceType());
    const named = this.#failed.some(isDoubtful) ? await inUse() : [];
    return this.#failed.filter((request) => !isDoubtful(request) || named.includes(request.url()));
  }
}
