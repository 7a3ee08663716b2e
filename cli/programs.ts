/** Finds the browser and ffmpeg that are installed, for the command and for the tests. */
import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Failure } from './failure.js';

const BROWSERS = [
  'chrome-headless-shell',
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chrome',
  'msedge',
];

/** Where macOS and Windows put a browser, which is not on the PATH. */
const installedBrowsers = (): string[] => [
  ...['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
    ['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => join(folder, `${name}.app/Contents/MacOS/${name}`)),
  ),
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((file) =>
      process.env[variable] ? join(process.env[variable], file) : [],
    ),
  ),
];

export const GET_BROWSER = 'No browser was found. Install Chrome, Edge or Chromium, or set CHROME_PATH.';

export const GET_FFMPEG =
  'Install ffmpeg (apt install ffmpeg, brew install ffmpeg or winget install ffmpeg), or set FFMPEG_PATH.';

function runs(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const ending = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + ending))).find(runs);
}

function chosenIn(variable: string): string | undefined {
  const chosen = process.env[variable];
  if (chosen && !runs(chosen)) throw new Failure(`${variable} is "${chosen}", which cannot be run.`);
  return chosen || undefined;
}

export const findBrowser = (): string | undefined =>
  chosenIn('CHROME_PATH') ?? findOnPath(BROWSERS) ?? installedBrowsers().find(runs);

export const findFfmpeg = (): string | undefined => chosenIn('FFMPEG_PATH') ?? findOnPath(['ffmpeg']);
