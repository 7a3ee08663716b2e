// Opens an address in each of three browsers, for screenshots.
import { puppeteerCore } from '@web/test-runner-chrome';
import { findOnPath } from '../../dist/lib/cli/programs.js';
import { webkitLauncher } from '../../tools/webkit.mjs';
import { open } from '../pages/browser.mjs';

const viewport = { width: 400, height: 240 };

export const browsers = {
  Chromium: async (t, address) => (await open(t, address, { viewport })).page,
  async Firefox(t, address) {
    const executablePath = findOnPath(['firefox', 'firefox-esr']);
    const browser = await puppeteerCore.launch({ browser: 'firefox', executablePath, defaultViewport: viewport });
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(address);
    return page;
  },
  async WebKit(t, address) {
    const browser = webkitLauncher();
    await browser.initialize();
    t.after(() => browser.stop());
    await browser.startSession(1, address);
    return browser;
  },
};
