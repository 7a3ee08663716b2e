/** Where frames go. */
import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { JSHandle } from 'playwright-core';
import type { PendingFile } from '../draft.js';
import { Failure, messageOf } from '../failure.js';
import type { Encoder, Encoding } from '../page/encoder.js';
import { findFfmpeg, GET_FFMPEG } from '../programs.js';
import { OURS } from '../server.js';
import type { TabSetup } from '../tab.js';
import { runFfmpeg } from './ffmpeg.js';
import { captureOf, FRAME_NUMBER, type Job } from './job.js';
import { RAW } from './mix.js';

export interface Sink {
  add(frame: Buffer): unknown;
  /** Puts the finished output in its place. */
  finish(): Promise<void> | void;
  /** Frees what it holds, finished or not. */
  close?(): Promise<void>;
}

const X264 = { draft: ['ultrafast', '26'], standard: ['veryfast', '18'], high: ['slow', '14'] };
const VP9 = { draft: ['8', '38'], standard: ['5', '28'], high: ['2', '18'] };
const BITS_PER_PIXEL = { draft: 0.06, standard: 0.15, high: 0.35 };

/** Players take untagged video for whatever suits its size, so the colours are converted and named. */
const TO_VIDEO = 'scale=out_color_matrix=bt709:out_range=tv:flags=bilinear+accurate_rnd+full_chroma_int';
const TAGS = ['-colorspace', 'bt709', '-color_primaries', 'bt709', '-color_trc', 'bt709', '-color_range', 'tv'];

/** Video stores colour for pairs of pixels, so an odd size repeats its last row or column. */
const TO_EVEN =
  'scale=flags=accurate_rnd+full_chroma_int,format=gbrap,pad=iw+1:ih+1,fillborders=right=1:bottom=1:mode=smear,crop=trunc(iw/2)*2:trunc(ih/2)*2:0:0,';

function codecOf({ format, quality, transparent }: Job, isOdd: boolean): string[] {
  const filters = `${isOdd ? TO_EVEN : ''}${TO_VIDEO},format=${transparent ? 'yuva420p' : 'yuv420p'}`;
  if (format === 'mp4') {
    const [preset, crf] = X264[quality];
    return [
      '-vf',
      filters,
      '-c:v',
      'libx264',
      '-preset',
      preset,
      '-crf',
      crf,
      '-c:a',
      'aac',
      '-b:a',
      '192k',
      '-movflags',
      '+faststart',
    ];
  }
  const [speed, crf] = VP9[quality];
  return [
    '-vf',
    filters,
    '-c:v',
    'libvpx-vp9',
    '-b:v',
    '0',
    '-crf',
    crf,
    '-cpu-used',
    speed,
    '-row-mt',
    '1',
    '-c:a',
    'libopus',
  ];
}

function piped(ffmpeg: string, job: Job, args: string[], then: () => Promise<void> | void): Sink {
  // It cannot tell the kind of a small frame by itself. With little to probe, encoding starts at once.
  const codec = captureOf(job).format === 'png' ? 'png' : 'mjpeg';
  const input = `-f image2pipe -c:v ${codec} -framerate ${job.fps} -probesize 32k -i -`.split(' ');
  const { child, done, stop } = runFfmpeg(ffmpeg, [...input, ...args]);
  return {
    add: (frame) =>
      new Promise((resolve, reject) =>
        child.stdin.write(frame, (error) => (error ? done.then(resolve, reject) : resolve(0))),
      ),
    async finish() {
      child.stdin.end();
      await done;
      await then();
    },
    close: stop,
  };
}

/** A palette needs all the frames first. They wait on disk, not in memory. */
function gif(ffmpeg: string, job: Job, draft: PendingFile): Sink {
  const [frames, palette] = ['frames.mkv', 'palette.png'].map((name) => join(draft.folder, name));
  return piped(ffmpeg, job, ['-c:v', 'ffv1', '-pix_fmt', 'bgra', frames], async () => {
    await runFfmpeg(ffmpeg, ['-i', frames, '-vf', 'palettegen=stats_mode=full', palette]).done;
    const use = `paletteuse=dither=sierra2_4a${job.transparent ? '' : ':diff_mode=rectangle'}`;
    await runFfmpeg(ffmpeg, ['-i', frames, '-i', palette, '-lavfi', use, '-loop', '0', draft.file]).done;
    draft.publish();
  });
}

function pictures({ output }: Job, draft: PendingFile): Sink {
  let count = 0;
  const fileOf = (frame: number): string => join(draft.folder, `${frame}`);
  return {
    add: (frame) => writeFileSync(fileOf(++count), frame),
    finish() {
      for (let frame = 1; frame <= count; frame++)
        draft.publish(
          fileOf(frame),
          output.replace(FRAME_NUMBER, (_, digits = '0') => `${frame}`.padStart(Number(digits), '0')),
        );
    },
  };
}

async function inBrowser(
  { format, fps, quality }: Job,
  draft: PendingFile,
  { browser, server }: TabSetup,
): Promise<Sink> {
  const descriptor = openSync(draft.file, 'w');
  const page = await browser.newPage();
  await page.exposeFunction('write', (base64: string, position: number) => {
    const bytes = Buffer.from(base64, 'base64');
    writeSync(descriptor, bytes, 0, bytes.length, position);
  });
  await page.goto(`${server.origin}${OURS}/blank`);
  const plan: Encoding = { format: format as Encoding['format'], fps, bitsPerPixel: BITS_PER_PIXEL[quality] };
  const encoder: JSHandle<Encoder> = await page.evaluateHandle(
    `import('${OURS}/cli/encoder.js').then(({ Encoder }) => new Encoder(${JSON.stringify(plan)}, write))`,
  );
  const explain = (error: unknown): never => {
    throw new Failure(`${messageOf(error)}. ${GET_FFMPEG}`);
  };
  let isOpen = true;
  const shut = (): void => {
    if (isOpen) closeSync(descriptor);
    isOpen = false;
  };
  return {
    add: (frame) => encoder.evaluate((own, data) => own.add(data), frame.toString('base64')).catch(explain),
    async finish() {
      await encoder.evaluate((own) => own.finish()).catch(explain);
      shut();
      draft.publish();
    },
    close: () => page.close().finally(shut),
  };
}

export function refuseWithoutFfmpeg({ format, transparent }: Job): void {
  const need = format === 'gif' ? 'A GIF' : format === 'webm' && transparent ? 'Transparent video' : '';
  if (need && !findFfmpeg()) throw new Failure(`${need} needs ffmpeg. ${GET_FFMPEG}`);
}

/** @param sound A file of raw samples. */
export async function sinkFor(
  job: Job,
  draft: PendingFile,
  setting: TabSetup,
  isOdd: boolean,
  sound?: string,
): Promise<Sink> {
  if (job.format === 'frames' || job.format === 'still') return pictures(job, draft);
  const ffmpeg = findFfmpeg();
  if (!ffmpeg) return inBrowser(job, draft, setting);
  if (job.format === 'gif') return gif(ffmpeg, job, draft);
  const args = [
    ...(sound ? [...RAW, '-i', sound, '-map', '0:v', '-map', '1:a'] : []),
    ...codecOf(job, isOdd),
    ...TAGS,
    '-fflags',
    '+bitexact',
    draft.file,
  ];
  return piped(ffmpeg, job, args, () => draft.publish());
}
