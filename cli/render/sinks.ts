/** Where frames go. */
import { closeSync, existsSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { JSHandle } from 'playwright-core';
import type { PendingFile } from '../pending-file.js';
import { Failure, messageOf } from '../failure.js';
import type { Encoder, Encoding } from '../page/encoder.js';
import { findFfmpeg, GET_FFMPEG } from '../programs.js';
import { OURS } from '../server.js';
import type { TabSetup } from '../tab.js';
import { codecOf } from './codecs.js';
import { runFfmpeg } from './ffmpeg.js';
import { writeGif } from './gif.js';
import { captureOf, frameName, type Job } from './job.js';
import { RAW } from './mix.js';

export interface Sink {
  add(frame: Buffer): unknown;
  /** Puts the finished output in its place. */
  finish(): Promise<void> | void;
  /** Frees what it holds, finished or not. */
  close?(): Promise<void>;
}

const BITS_PER_PIXEL = { draft: 0.06, standard: 0.15, high: 0.35 };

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

function gif(ffmpeg: string, job: Job, pending: PendingFile): Sink {
  const frames = join(pending.folder, 'frames.mkv');
  return piped(ffmpeg, job, ['-c:v', 'ffv1', '-pix_fmt', 'bgra', frames], async () => {
    await writeGif(ffmpeg, frames, job, pending);
    pending.publish();
  });
}

function pictures({ output, format }: Job, pending: PendingFile): Sink {
  let count = 0;
  const fileOf = (frame: number): string => join(pending.folder, `${frame}`);
  return {
    add: (frame) => writeFileSync(fileOf(++count), frame),
    finish() {
      // The first comes last, so that it stands for a finished set.
      for (let frame = count; frame > 0; frame--) pending.publish(fileOf(frame), frameName(output, frame));
      const next = frameName(output, count + 1);
      if (format === 'frames' && existsSync(next))
        console.warn(
          `${next} and any after it are from an earlier render. Delete them, or they will pass for part of this one.`,
        );
    },
  };
}

async function inBrowser(
  { format, fps, quality }: Job,
  pending: PendingFile,
  { browser, server }: TabSetup,
): Promise<Sink> {
  const descriptor = openSync(pending.file, 'w');
  const page = await browser.newPage();
  await page.exposeFunction('write', (base64: string, position: number) => {
    const bytes = Buffer.from(base64, 'base64');
    writeSync(descriptor, bytes, 0, bytes.length, position);
  });
  await page.goto(server.blank);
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
      pending.publish();
    },
    close: () => page.close().finally(shut),
  };
}

export function refuseWithoutFfmpeg({ format, transparent }: Job): void {
  const need = { gif: 'A GIF', mov: 'ProRes', webm: transparent && 'Transparent video' }[format as string];
  if (need && !findFfmpeg()) throw new Failure(`${need} needs ffmpeg. ${GET_FFMPEG}`);
}

/** @param sound A file of raw samples. */
export async function sinkFor(
  job: Job,
  pending: PendingFile,
  setup: TabSetup,
  isOdd: boolean,
  sound?: string,
): Promise<Sink> {
  if (job.format === 'frames' || job.format === 'still') return pictures(job, pending);
  const ffmpeg = findFfmpeg();
  if (!ffmpeg) return inBrowser(job, pending, setup);
  if (job.format === 'gif') return gif(ffmpeg, job, pending);
  const args = [
    ...(sound ? [...RAW, '-i', sound, '-map', '0:v', '-map', '1:a'] : []),
    ...codecOf(job, isOdd),

    pending.file,
  ];
  return piped(ffmpeg, job, args, () => pending.publish());
}
