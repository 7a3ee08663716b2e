import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { findOnPath } from './dist/lib/cli/programs.js';
import { findChromium } from './tools/browser.mjs';
import { inputPlugin } from './tools/input.mjs';
import { freePort } from './tools/server.mjs';
import { slowFiles } from './tools/slow.mjs';
import { webkitLauncher } from './tools/webkit.mjs';

const launch = (launchOptions) => chromeLauncher({ puppeteer: puppeteerCore, launchOptions });

const launchers = {
  chromium: async () => launch(await findChromium()),
  firefox: () => launch({ browser: 'firefox', executablePath: findOnPath(['firefox', 'firefox-esr']), args: [] }),
  webkit: webkitLauncher,
};

export const configFor = async (browser) => ({
  files: 'test/{core,features,elements,script}/**/*.test.js',
  nodeResolve: true,
  plugins: [inputPlugin],
  middleware: [slowFiles],
  // The runner listens on every interface when it is given `localhost` or `127.0.0.1`. This spelling keeps to loopback.
  hostname: '127.1',
  port: await freePort(),
  // Pages in the background get no frames.
  concurrency: 1,
  browsers: [await launchers[browser]()],
  testsFinishTimeout: 240_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><style>html, button, input, select { font-family: TestSerif, TestSans }</style><body><script type="module" src="${framework}"></script></body>`,
  testFramework: { config: { timeout: 60_000 } },
  filterBrowserLogs: ({ args }) => !/^(<mc-|<\w+ data-mc-|Lit is in dev mode|Multiple versions of Lit)/.test(args[0]),
});

export default await configFor(process.env.MC_BROWSER ?? 'chromium');
