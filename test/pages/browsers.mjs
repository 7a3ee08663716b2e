// Opens an address in each of three browsers.
import { puppeteerCore } from '@web/test-runner-chrome';
import { findOnPath } from '../../dist/lib/cli/programs.js';
import { webkitLauncher } from '../../tools/webkit.mjs';
import { open } from './browser.mjs';

const SMALL = { width: 400, height: 240 };

export const browsers = {
  Chromium: async (t, address, viewport = SMALL) => (await open(t, address, { viewport })).page,
  async Firefox(t, address, viewport = SMALL) {
    const executablePath = findOnPath(['firefox', 'firefox-esr']);
    const browser = await puppeteerCore.launch({ browser: 'firefox', executablePath, defaultViewport: viewport });
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(address);
    return page;
  },
  async WebKit(t, address, viewport) {
    const browser = webkitLauncher();
    await browser.initialize();
    t.after(() => browser.stop());
    await browser.startSession(1, address);
    if (viewport) await browser.resize(viewport);
    return browser;
  },
};
