/** What a render is asked for. */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ORDER_OPTIONS, readOrder, type Order } from '../batch/order.js';
import { WrongCall } from '../failure.js';
import { FLAG, numberOf, readCall, TEXT, timeOf } from '../options.js';

export type Format = 'mp4' | 'webm' | 'mov' | 'gif' | 'svg' | 'frames' | 'still';

export type Quality = 'draft' | 'standard' | 'high';

export interface Job extends Order {
  format: Format;
  fps: number;
  scale: number;
  from?: number;
  to?: number;
  at?: number;
  hold: number;
  /** How often a GIF plays, if not for ever. */
  loops?: number;
  quality: Quality;
  transparent: boolean;
  mute: boolean;
  workers: number;
}

/** Where a frame's number goes in its name. It is in no folder's name, and starts no word, as in `50%discount.png`. */
const FRAME_NUMBER = /%(0\d+)?d(?![a-z]{2})(?=[^\\/]*$)/;

export const frameName = (pattern: string, frame: number): string =>
  pattern.replace(FRAME_NUMBER, (_, digits = '0') => `${frame}`.padStart(Number(digits), '0'));

/** Browsers show a GIF's frame that is any shorter for a tenth of a second. */
const MOST_GIF_FPS = 50;

const QUALITIES: Record<string, Quality> = {
  draft: 'draft',
  low: 'draft',
  standard: 'standard',
  medium: 'standard',
  high: 'high',
};

function formatOf(output: string): Format {
  const ending = /\.(\w+)$/.exec(output)?.[1].toLowerCase() ?? '';
  if (/^(png|jpe?g)$/.test(ending)) return FRAME_NUMBER.test(output) ? 'frames' : 'still';
  if (/^(mp4|webm|mov|gif|svg)$/.test(ending)) return ending as Format;
  throw new WrongCall(
    `"${output}" does not say what to make. End it in .mp4, .webm, .mov, .gif, .svg, .png or .jpg, or name a folder, like frames/.`,
  );
}

function refuseConflicts({ format, output, at, from = 0, to, hold, loops, transparent }: Job): void {
  const isPart = from > 0 || to !== undefined;
  const conflicts: [boolean, string][] = [
    [at !== undefined && format !== 'still', '--at makes one still. Write it to a .png or a .jpg.'],
    [
      format === 'still' && isPart,
      'A still takes --at. For a frame at each time, name a folder, or a pattern like frame-%04d.png.',
    ],
    [
      format === 'svg' && (isPart || hold > 0),
      'An SVG plays the whole timeline, so it takes no --from, --to or --hold.',
    ],
    [to !== undefined && to <= from, '--to must come after --from.'],
    [transparent && /\.(mp4|jpe?g)$/i.test(output), 'That format has no transparency. Use .webm, .mov, .gif or .png.'],
    [
      loops !== undefined && format !== 'gif',
      '--loops is for a GIF. Elsewhere, put the effects in <mc-group repeats="3">.',
    ],
  ];
  for (const [holds, message] of conflicts) if (holds) throw new WrongCall(message);
}

export function readJob(args: string[]): Job {
  const { values, positionals } = readCall(args, {
    ...ORDER_OPTIONS,
    fps: TEXT,
    scale: TEXT,
    from: TEXT,
    to: TEXT,
    at: TEXT,
    hold: TEXT,
    loops: TEXT,
    quality: TEXT,
    workers: TEXT,
    transparent: FLAG,
    mute: FLAG,
  });
  const order = readOrder(values, positionals, 'clip.mp4');
  const output = /[\\/]$|(^|[\\/])[^.\\/]+$/.test(order.output) ? join(order.output, '%04d.png') : order.output;
  const { quality = 'standard' } = values;
  if (!Object.hasOwn(QUALITIES, quality))
    throw new WrongCall(`--quality is draft, standard or high, not "${quality}".`);
  const loops = numberOf('loops', values.loops, 1, 1000);
  const job: Job = {
    ...order,
    output,
    format: formatOf(output),
    fps: numberOf('fps', values.fps, 1, 240) ?? 30,
    scale: numberOf('scale', values.scale, 0.1, 8) ?? 1,
    from: timeOf('from', values.from),
    to: timeOf('to', values.to),
    at: timeOf('at', values.at),
    hold: timeOf('hold', values.hold) ?? 0,
    loops: loops && Math.round(loops),
    quality: QUALITIES[quality],
    transparent: !!values.transparent,
    mute: !!values.mute,
    // A tab spends half its time waiting for the browser's next frame.
    workers: Math.round(numberOf('workers', values.workers, 1, 32) ?? Math.min(availableParallelism() + 1, 4)),
  };
  refuseConflicts(job);
  if (job.format === 'gif' && job.fps > MOST_GIF_FPS) {
    console.warn(`Browsers slow down a GIF of over ${MOST_GIF_FPS} frames a second, so this one has ${MOST_GIF_FPS}.`);
    job.fps = MOST_GIF_FPS;
  }
  return job;
}

/** A JPEG this fine loses less than video's own encoding, and takes half the time of a PNG. A coarser one shows bands in gradients. */
export function captureOf({ output, format, quality, transparent }: Job): {
  format: 'png' | 'jpeg';
  quality?: number;
  optimizeForSpeed?: boolean;
} {
  if (/\.jpe?g$/i.test(output)) return { format: 'jpeg', quality: 92 };
  if (quality !== 'high' && !transparent && /mp4|webm/.test(format))
    return { format: 'jpeg', quality: quality === 'draft' ? 85 : 95 };
  return { format: 'png', optimizeForSpeed: format !== 'still' };
}
