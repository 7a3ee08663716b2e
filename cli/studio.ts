import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { launch } from './browser.js';
import { Tab, type TabSetup } from './tab.js';

/** A tab that serves row after row is replaced now and then, so that nothing can pile up in it. */
const MOST_USES = 200;

/** A browser for one input, which can be started again. */
export class Studio {
  #browser?: Promise<Browser>;
  #kept?: Tab;

  constructor(readonly setup: Omit<TabSetup, 'browser'>) {}

  /** The tab that was kept, or else a new one. */
  async take(): Promise<Tab> {
    const kept = this.#kept;
    this.#kept = undefined;
    return kept ?? Tab.open({ ...this.setup, browser: await (this.#browser ??= launch()) });
  }

  async keep(tab: Tab): Promise<void> {
    if (tab.uses < MOST_USES) this.#kept = tab;
    else await tab.close();
  }

  /** The next tab comes from a new browser. One that hangs is killed as the process exits. */
  async restart(): Promise<void> {
    const closing = this.#browser?.then((browser) => browser.close());
    this.#browser = this.#kept = undefined;
    await Promise.race([closing?.catch(() => {}), sleep(3000, 0, { ref: false })]);
  }
}
