/** An input, open in the browser. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, JSHandle, Page } from 'playwright-core';
import { fileNameOf } from './addresses.js';
import { inTime } from './failure.js';
import type { Input } from './input.js';
import type { Agent } from './page/agent.js';
import type { Finding, Wish } from './page/protocol.js';
import { prepareWindow } from './page/prepare.js';
import { located, type LocatedProblem } from './problems.js';
import { OURS, type Server } from './server.js';
import { Traffic } from './traffic.js';

export interface TabSetup {
  browser: Browser;
  server: Server;
  input: Input;
  /** How long any one step may take, in milliseconds. */
  timeout: number;
  /** Pixels for each CSS pixel. */
  scale: number;
}

export const VIEWPORT = { width: 1280, height: 720 };

export class Tab {
  readonly traffic: Traffic;
  /** How many files have been made from it. */
  uses = 0;
  #agent!: JSHandle<Agent>;
  #devtools?: Promise<CDPSession>;
  readonly #errors: Finding[] = [];

  private constructor(
    readonly page: Page,
    readonly setup: TabSetup,
  ) {
    this.traffic = new Traffic(page, setup.server.origin);
    page.on('pageerror', ({ message, stack }) =>
      this.#errors.push({
        line: Number(/\?page:(\d+)/.exec(stack ?? '')?.[1] ?? 1),
        message: `a script failed: ${message}`,
      }),
    );
  }

  static async open(setup: TabSetup): Promise<Tab> {
    const opening = setup.browser.newPage({
      viewport: VIEWPORT,
      deviceScaleFactor: setup.scale,
      reducedMotion: 'no-preference',
      bypassCSP: true,
    });
    const page = await inTime(opening, setup.timeout, 'opening a tab', async () => 'the browser does not answer.');
    const tab = new Tab(page, setup);
    const load = async (): Promise<JSHandle<Agent>> => {
      await page.addInitScript(prepareWindow);
      await page.goto(setup.server.page, { timeout: 0 });
      return page.evaluateHandle(`import('${OURS}/cli/agent.js').then(({ agent }) => agent)`);
    };
    try {
      tab.#agent = await tab.within('loading the page', load());
      return tab;
    } catch (error) {
      await tab.close();
      throw error;
    }
  }

  get devtools(): Promise<CDPSession> {
    return (this.#devtools ??= this.page.context().newCDPSession(this.page));
  }

  /** Calls the agent in the page. `what` names the step if it hangs. */
  ask<Name extends keyof Agent>(
    what: string,
    name: Name,
    ...args: Parameters<Agent[Name]>
  ): Promise<Awaited<ReturnType<Agent[Name]>>> {
    const call = this.#agent.evaluate(
      (agent, [method, list]) => (agent[method] as (...all: unknown[]) => unknown)(...list),
      [name, args] as [keyof Agent, unknown[]],
    );
    return this.within(what, call) as Promise<Awaited<ReturnType<Agent[Name]>>>;
  }

  within<Result>(what: string, work: Promise<Result>): Promise<Result> {
    return inTime(work, this.setup.timeout, what, () => this.#cause());
  }

  /** Picks the clip, and gives it its parameters. */
  async choose(wish: Wish): Promise<void> {
    if (wish.params.length) {
      if (!this.uses) await this.ask('waiting for the tags', 'settle');
      this.traffic.startAfresh();
    }
    await this.ask('waiting for the clip', 'choose', wish);
  }

  /** Returns whether that is a change. */
  async resize(size: typeof VIEWPORT): Promise<boolean> {
    const { width, height } = this.page.viewportSize()!;
    if (width === size.width && height === size.height) return false;
    await this.within('sizing the window', this.page.setViewportSize(size));
    return true;
  }

  async quiet(): Promise<void> {
    const until = Date.now() + this.setup.timeout + 2000;
    const drain = async (): Promise<void> => {
      while (Date.now() < until && this.traffic.isBusy) await sleep(5);
    };
    if (this.traffic.isBusy) await this.within('loading files', drain());
  }

  async settle(): Promise<void> {
    await this.ask('waiting for the tags', 'settle');
    await this.quiet();
  }

  /** @param counts Picks the findings that matter here. */
  async problems(counts: (finding: Finding) => boolean = () => true): Promise<LocatedProblem[]> {
    const found = await this.ask('reading the problems', 'findings');
    const failed = await this.traffic.failures(() => this.ask('reading the problems', 'addressesInUse'));
    const unloaded = failed
      // A tag tells of its own file, and with its line.
      .filter((request) => !found.some(({ message }) => message.includes(fileNameOf(request.url()))))
      .map((request) => ({ message: '', address: request.url() }));
    // A file that never came says nothing of what is in it.
    const isEcho = ({ kind, address }: Finding): boolean =>
      failed.some((request) => (kind === 'font' ? request.resourceType() === kind : kind && request.url() === address));
    return this.locate([...found.filter((finding) => !isEcho(finding)), ...unloaded, ...this.#errors].filter(counts));
  }

  locate(findings: Finding[]): LocatedProblem[] {
    return located(findings, this.setup.input, this.setup.server.origin);
  }

  async close(): Promise<void> {
    const closing = this.page.context().close();
    await Promise.race([closing.catch(() => {}), sleep(2000, 0, { ref: false })]);
  }

  async #cause(): Promise<string> {
    const isAlive = await Promise.race([this.page.evaluate('true').catch(() => false), sleep(1000, false)]);
    const [first] = [...this.traffic.pending].sort(
      (a, b) => +(a.resourceType() === 'media') - +(b.resourceType() === 'media'),
    );
    if (!isAlive && first?.resourceType() !== 'document') return 'a script keeps the page busy.';
    return first
      ? `${first.url().replace(this.setup.server.origin, '')} has not arrived.`
      : 'a clip, a font or a video is not ready.';
  }
}
