import type { Browser } from 'playwright-core';
import { atEnd } from './cleanup.js';
import { Failure, messageOf } from './failure.js';
import { findBrowser, GET_BROWSER } from './programs.js';

const FLAGS = [
  '--disable-quic',
  '--mute-audio',
  // A frame must not depend on the machine's screen, or on the frames before it.
  '--disable-gpu',
  '--force-color-profile=srgb',
  '--font-render-hinting=none',
  '--disable-lcd-text',
  '--disable-partial-raster',
  '--disable-checker-imaging',
];

export async function launch(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Failure(GET_BROWSER);
  const { chromium } = await import('playwright-core');
  const start = (chromiumSandbox: boolean): Promise<Browser> =>
    chromium.launch({
      executablePath,
      args: FLAGS,
      chromiumSandbox,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  try {
    // Chromium has no sandbox for root, nor in many containers.
    const browser = await start(process.getuid?.() !== 0).catch((error: Error) => {
      if (!/sandbox/i.test(error.message)) throw error;
      console.warn("This machine does not allow the browser's sandbox, so it runs without.");
      return start(false);
    });
    atEnd(() => browser.close());
    return browser;
  } catch (error) {
    throw new Failure(`${executablePath} did not start: ${messageOf(error).split('\n')[0]}`);
  }
}
