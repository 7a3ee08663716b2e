/** Makes a GIF from frames that wait on disk, since its palette needs them all. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PendingFile } from '../pending-file.js';
import { runFfmpeg } from './ffmpeg.js';
import type { Job } from './job.js';

const EXTENSION = 0x21;
const CONTROL = 0xf9;
const IMAGE = 0x2c;

/** Clear the frame afterwards, and treat one colour as transparent. */
const CLEARS = 0b01001;

/** Where ffmpeg's palette keeps its transparent colour. */
const TRANSPARENT = 255;

/** ffmpeg leaves a frame standing if it is opaque all over, and it then shows through those that follow. */
function clearEachFrame(bytes: Buffer): Buffer {
  const paletteOf = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  let at = 13 + paletteOf(bytes[10]);
  while (bytes[at] === EXTENSION || bytes[at] === IMAGE) {
    if (bytes[at] === EXTENSION && bytes[at + 1] === CONTROL) {
      if (!(bytes[at + 3] & 1)) bytes[at + 6] = TRANSPARENT;
      bytes[at + 3] = CLEARS;
    }
    at += bytes[at] === IMAGE ? 11 + paletteOf(bytes[at + 9]) : 2;
    while (bytes[at]) at += bytes[at] + 1;
    at++;
  }
  return bytes;
}

export async function writeGif(ffmpeg: string, frames: string, job: Job, pending: PendingFile): Promise<void> {
  const { transparent, loops } = job;
  // As a picture file, its name would be read as a pattern.
  const palette = join(pending.folder, 'palette.nut');
  await runFfmpeg(ffmpeg, ['-i', frames, '-vf', 'palettegen=stats_mode=full', '-c:v', 'rawvideo', palette]).done;
  const use = `paletteuse=dither=sierra2_4a${transparent ? '' : ':diff_mode=rectangle'}`;
  // A GIF counts the times that it plays again, with 0 for ever and -1 for never.
  const again = loops === undefined ? 0 : loops - 1 || -1;
  const flags = ['-loop', `${again}`, ...(transparent ? ['-gifflags', '-transdiff'] : [])];
  await runFfmpeg(ffmpeg, ['-i', frames, '-i', palette, '-lavfi', use, ...flags, pending.file]).done;
  if (transparent) writeFileSync(pending.file, clearEachFrame(readFileSync(pending.file)));
}
