import { chromium } from 'playwright-core';
import { findChromium } from './browser.mjs';
import { serve } from './server.mjs';

/** A served checkout and a browser to open it in, for the checks that look at whole pages. */
export async function openBrowser() {
  const { executablePath, args } = await findChromium();
  const [server, browser] = await Promise.all([serve(), chromium.launch({ executablePath, args })]);
  return {
    browser,
    origin: server.origin,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
