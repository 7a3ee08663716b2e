/** An input, open in the browser. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, JSHandle, Page, Request } from 'playwright-core';
import { Failure, messageOf } from './failure.js';
import type { Input } from './input.js';
import type { Agent } from './page/agent.js';
import type { Finding } from './page/protocol.js';
import { OURS, type Server } from './server.js';

export interface TabSetup {
  browser: Browser;
  server: Server;
  input: Input;
  /** How long any one step may take, in milliseconds. */
  timeout: number;
}

export type LocatedProblem = Required<Pick<Finding, 'file' | 'line' | 'message'>>;

export const lineOf = ({ file, line, message }: LocatedProblem): string =>
  `${file}:${line}: ${message.replace(/\s*\n\s*/g, ' ')}`;

export const VIEWPORT = { width: 1280, height: 720 };

/** Keeps what is told by tags that have no list of problems, such as an effect outside any clip. */
function listen(): void {
  const told: unknown[] = [];
  Object.assign(window, { motionClipTold: told });
  addEventListener(
    'mc-error',
    (event) => 'problems' in event.composedPath()[0] || told.push((event as CustomEvent).detail),
    true,
  );
}

export class Tab {
  #agent!: JSHandle<Agent>;
  readonly #pending = new Set<Request>();
  #failures: (Finding & { isPicture?: boolean })[] = [];

  private constructor(
    readonly page: Page,
    private readonly setting: TabSetup,
  ) {
    page.on('request', (request) => this.#pending.add(request));
    page.on('requestfinished', (request) => this.#pending.delete(request));
    page.on('requestfailed', (request) => {
      this.#pending.delete(request);
      if (!request.failure()?.errorText.includes('ABORTED')) this.#failed(request);
    });
    page.on('response', (response) => response.status() >= 400 && this.#failed(response.request()));
    page.on('pageerror', ({ message, stack }) =>
      this.#failures.push({
        line: Number(/\?page:(\d+)/.exec(stack ?? '')?.[1] ?? 1),
        message: `a script failed: ${message}`,
      }),
    );
  }

  static async open(setting: TabSetup, deviceScaleFactor = 1): Promise<Tab> {
    const page = await setting.browser.newPage({
      viewport: VIEWPORT,
      deviceScaleFactor,
      reducedMotion: 'no-preference',
      bypassCSP: true,
    });
    const tab = new Tab(page, setting);
    try {
      await page.addInitScript(listen);
      await tab.within('loading the page', page.goto(setting.server.page, { timeout: 0 }));
      tab.#agent = await tab.within(
        'loading the page',
        page.evaluateHandle(`import('${OURS}/cli/agent.js').then(({ agent }) => agent)`),
      );
      return tab;
    } catch (error) {
      await tab.close();
      throw error;
    }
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

  async within<Result>(what: string, work: Promise<Result>): Promise<Result> {
    const done = new AbortController();
    const late = async (): Promise<never> => {
      await sleep(this.setting.timeout, 0, done);
      throw new Failure(
        `Gave up after ${this.setting.timeout / 1000} s of ${what}: ${await this.#cause()} --timeout allows longer.`,
      );
    };
    try {
      return await Promise.race([work, late()]);
    } catch (error) {
      throw error instanceof Failure ? error : new Failure(messageOf(error));
    } finally {
      done.abort();
    }
  }

  /** Waits for what only the network can tell of, such as a CSS background. */
  async quiet(): Promise<void> {
    const until = Date.now() + this.setting.timeout + 2000;
    const drain = async (): Promise<void> => {
      while (
        Date.now() < until &&
        [...this.#pending].some((request) => /image|font|stylesheet/.test(request.resourceType()))
      )
        await sleep(5);
    };
    await this.within('loading files', drain());
  }

  /** A template asks for pictures before it has its parameters. */
  forgetPictures(): void {
    this.#failures = this.#failures.filter(({ isPicture }) => !isPicture);
  }

  async problems(): Promise<LocatedProblem[]> {
    await this.ask('waiting for the tags', 'settle');
    await this.quiet();
    const found = [...(await this.ask('reading the problems', 'findings')), ...this.#failures].map((finding) =>
      this.#placed(finding),
    );
    const byLine = new Map(found.map((problem) => [lineOf(problem), problem]));
    return [...byLine.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  }

  async close(): Promise<void> {
    await Promise.race([
      this.page
        .context()
        .close()
        .catch(() => {}),
      sleep(2000, 0, { ref: false }),
    ]);
  }

  /** The tags tell of their own files. */
  #failed(request: Request): void {
    const type = request.resourceType();
    if (/image|font|stylesheet|script/.test(type))
      this.#failures.push({ message: '', address: request.url(), isPicture: type === 'image' });
  }

  #placed({ file, line, message, address }: Finding): LocatedProblem {
    const { input, server } = this.setting;
    const local = (text: string): string => text.replaceAll(server.origin, '');
    if (!address) return { file: file ?? input.name, line: line ?? 1, message: local(message) };
    const name = decodeURIComponent(address.split(/[?#]/)[0].split('/').at(-1)!);
    const advice = address.startsWith(server.origin)
      ? ` Check its address. Only ${input.root} is served, with no links out of it: --root names a wider folder.`
      : '';
    return {
      file: input.name,
      line: Math.max(input.text.split('\n').findIndex((text) => text.includes(name)) + 1, 1),
      message: `${local(address).slice(0, 200)} did not load.${advice}`,
    };
  }

  async #cause(): Promise<string> {
    const isAlive = await Promise.race([this.page.evaluate('true').catch(() => false), sleep(1000, false)]);
    const [first] = [...this.#pending].sort(
      (a, b) => +(a.resourceType() === 'media') - +(b.resourceType() === 'media'),
    );
    if (!isAlive && first?.resourceType() !== 'document') return 'a script keeps the page busy.';
    return first
      ? `${first.url().replace(this.setting.server.origin, '')} has not arrived.`
      : 'a clip, a font or a video is not ready.';
  }
}
