import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './server.mjs';

/** A launcher for the test runner that drives WebKitGTK through WebDriver, on a virtual screen. */
export function webkitLauncher() {
  let driver, origin, session, active;
  const send = async (path, body, method = 'POST') => {
    const response = await fetch(origin + path, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.message}`);
    return value;
  };
  const end = () => {
    if (driver?.exitCode === null) process.kill(-driver.pid);
    driver = undefined;
  };

  return {
    name: 'WebKit',
    concurrency: 1,
    async initialize() {
      const port = await freePort();
      origin = `http://127.0.0.1:${port}`;
      // Its sandbox cannot start inside a container, and it loads only the tests.
      const env = {
        ...process.env,
        WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1',
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      };
      driver = spawn(
        'xvfb-run',
        ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
        { env, stdio: 'ignore', detached: true },
      );
      process.on('exit', end);
      for (let tries = 0; tries < 100 && !(await send('/status', undefined, 'GET').catch(() => false)); tries++)
        await sleep(200);
      session = `/session/${(await send('/session', { capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } } })).sessionId}`;
    },
    async startSession(id, url) {
      active = id;
      await send(`${session}/url`, { url });
    },
    async stopSession() {
      active = undefined;
      return {};
    },
    perform: (actions) => send(`${session}/actions`, { actions }),
    /** Calls a function in the page, or in the frame of that number. */
    async evaluate(call, argument, frame) {
      if (frame !== undefined) await send(`${session}/frame`, { id: frame });
      try {
        return await send(`${session}/execute/sync`, { script: `return (${call})(...arguments)`, args: [argument] });
      } finally {
        if (frame !== undefined) await send(`${session}/frame`, { id: null });
      }
    },
    resize: (size) => send(`${session}/window/rect`, size),
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`, undefined, 'GET'), 'base64'),
    isActive: (id) => id === active,
    getBrowserUrl: () => send(`${session}/url`, undefined, 'GET'),
    startDebugSession: async () => {},
    async stop() {
      await send(session, undefined, 'DELETE').catch(() => {});
      end();
    },
  };
}
