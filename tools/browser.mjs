import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** Launch options for the Chromium in `CHROME_PATH` or on the PATH, else for the one from npm. */
export async function findChromium() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !isExecutable(CHROME_PATH))
    throw new Error(`CHROME_PATH is "${CHROME_PATH}", which cannot be run.`);
  const installed = CHROME_PATH || findOnPath(NAMES);
  if (installed) return { executablePath: installed, args: ARGS, headless: true };
  if (process.platform !== 'linux') throw new Error('No browser was found. Set CHROME_PATH to Chrome or Chromium.');
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath(), args: ARGS, headless: 'shell' };
}
