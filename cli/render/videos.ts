/** Has ffmpeg convert the videos that the browser cannot decode, such as a phone's HEVC. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { atEnd } from '../cleanup.js';
import { findFfmpeg } from '../programs.js';
import type { Tab } from '../tab.js';
import { runFfmpeg } from './ffmpeg.js';

/** VP9 keeps the depth, the colours and any transparency. Frequent keyframes make each seek short. The sound is mixed from the file itself. */
const TO_VP9 = '-map 0:v:0 -vsync vfr -c:v libvpx-vp9 -b:v 0 -crf 10 -g 8 -deadline realtime -cpu-used 8 -row-mt 1';
const FORMATS = 'format=yuv420p|yuva420p|yuv420p10le';

const conversions = new Map<string, Promise<string | undefined>>();

/** Gives the file itself if it has only sound, and nothing if ffmpeg cannot read it either. */
async function convert(ffmpeg: string, file: string): Promise<string | undefined> {
  const input = ['-protocol_whitelist', 'file', '-i', file];
  const about = await runFfmpeg(ffmpeg, input, 'info').done.catch((error: Error) => error.message);
  if (!/Stream #.*Video:/.test(about)) return /Stream #.*Audio:/.test(about) ? file : undefined;
  console.warn(`The browser cannot decode ${basename(file)}, so ffmpeg converts it first.`);
  const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  const converted = join(folder, 'video.webm');
  return runFfmpeg(ffmpeg, [...input, '-vf', FORMATS, ...TO_VP9.split(' '), converted]).done.then(
    () => converted,
    () => undefined,
  );
}

/** Returns whether the tab must be loaded again to get them. */
export async function convertVideos(tab: Tab): Promise<boolean> {
  const { server } = tab.setup;
  const files = (await tab.ask('reading the videos', 'undecodable')).flatMap((address) => server.fileAt(address) ?? []);
  const ffmpeg = files.length ? findFfmpeg() : undefined;
  if (!ffmpeg) return false;
  let isStale = false;
  for (const file of files) {
    if (!conversions.has(file)) conversions.set(file, convert(ffmpeg, file));
    const standIn = await conversions.get(file);
    if (standIn) server.standIns.set(file, standIn);
    isStale ||= !!standIn && standIn !== file;
  }
  return isStale;
}
