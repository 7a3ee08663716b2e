import { findBrowser, GET_BROWSER } from '../dist/lib/cli/programs.js';

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // With no graphics card, imitating one costs more than all the rest.
  '--disable-gpu',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Launch options for the browser that the command would use, else for the Chromium from npm. */
export async function findChromium() {
  let executablePath = findBrowser();
  const isShell = !executablePath || /headless.shell/.test(executablePath);
  if (!executablePath && process.platform !== 'linux') throw new Error(GET_BROWSER);
  executablePath ??= await (await import('@sparticuz/chromium')).default.executablePath();
  return { executablePath, args: ARGS, headless: isShell ? 'shell' : true };
}
