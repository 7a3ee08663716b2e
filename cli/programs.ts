/** Finds the browser and ffmpeg that are installed. */
import { accessSync, constants, statSync } from 'node:fs';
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

const INSTALLED = [
  ...['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((file) =>
      process.env[variable] ? join(process.env[variable], file) : [],
    ),
  ),
];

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

function find(variable: string, names: string[], elsewhere: string[] = []): string | undefined {
  const chosen = process.env[variable];
  if (chosen && !runs(chosen)) throw new Failure(`${variable} is "${chosen}", which cannot be run.`);
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const ending = process.platform === 'win32' ? '.exe' : '';
  return (
    chosen ||
    [...names.flatMap((name) => folders.map((folder) => join(folder, name + ending))), ...elsewhere].find(runs)
  );
}

export function findBrowser(): string {
  const path = find('CHROME_PATH', BROWSERS, INSTALLED);
  if (!path) throw new Failure('No browser was found. Install Chrome, Edge or Chromium, or set CHROME_PATH.');
  return path;
}

export const findFfmpeg = (): string | undefined => find('FFMPEG_PATH', ['ffmpeg']);
