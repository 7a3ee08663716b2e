import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { findChromium, findOnPath } from './scripts/browser.mjs';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}

const launchOptions =
  process.env.MC_BROWSER === 'firefox'
    ? { browser: 'firefox', executablePath: findOnPath(['firefox', 'firefox-esr']), args: [] }
    : await findChromium();

export default {
  files: 'test/*.test.js',
  nodeResolve: true,
  // The runner listens on every interface when it is given `localhost` or `127.0.0.1`. This spelling keeps to loopback.
  hostname: '127.1',
  port: await freePort(),
  // Pages in the background get no frames.
  concurrency: 1,
  browsers: [chromeLauncher({ puppeteer: puppeteerCore, launchOptions })],
  testRunnerHtml: (framework) => `<!doctype html><body><script type="module" src="${framework}"></script></body>`,
  testFramework: { config: { timeout: 30_000 } },
  filterBrowserLogs: ({ args }) => !/^(<mc-|Lit is in dev mode|Multiple versions of Lit)/.test(args[0]),
};
