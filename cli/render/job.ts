/** What a render is asked for. */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { WrongCall } from '../failure.js';
import { FLAG, numberOf, onlyInput, readCall, SHARED, TEXT, timeOf, timeoutOf } from '../options.js';

export type Format = 'mp4' | 'webm' | 'gif' | 'frames' | 'still';

export type Quality = 'draft' | 'standard' | 'high';

export interface Job {
  input: string;
  output: string;
  format: Format;
  root?: string;
  clip?: string;
  fps: number;
  scale: number;
  from?: number;
  to?: number;
  at?: number;
  hold: number;
  params: (string | Record<string, unknown>)[];
  data?: string;
  shard: [place: number, count: number];
  quality: Quality;
  transparent: boolean;
  mute: boolean;
  force: boolean;
  workers: number;
  timeout: number;
}

/** Where a frame's number goes in its name. */
export const FRAME_NUMBER = /%(0\d+)?d/;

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
  if (ending === 'mp4' || ending === 'webm' || ending === 'gif') return ending;
  throw new WrongCall(
    `"${output}" does not say what to make. End it in .mp4, .webm, .gif, .png or .jpg, or name a folder, like frames/.`,
  );
}

function shardOf(text = '1/1'): Job['shard'] {
  const [, place, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (!(place >= 1 && place <= count))
    throw new WrongCall(`--shard takes a place and a count, like 2/8, not "${text}".`);
  return [place, count];
}

function refuseConflicts({ format, output, at, from = 0, to, transparent, data, shard }: Job): void {
  const conflicts: [boolean, string][] = [
    [at !== undefined && format !== 'still', '--at makes one still. Write it to a .png or a .jpg.'],
    [
      format === 'still' && (from > 0 || to !== undefined),
      'A still takes --at. For a frame at each time, name a folder, or a pattern like frame-%04d.png.',
    ],
    [to !== undefined && to <= from, '--to must come after --from.'],
    [transparent && /\.(mp4|jpe?g)$/i.test(output), 'That format has no transparency. Use .webm, .gif or .png.'],
    [!data && shard[1] > 1, '--shard splits the rows of --data.'],
    [
      !!data && !/\{.+\}/.test(output),
      'Each row needs a name of its own, like -o "out/{name}.mp4", or {row} for its number.',
    ],
  ];
  for (const [holds, message] of conflicts) if (holds) throw new WrongCall(message);
}

export function readJob(args: string[]): Job {
  const { values, positionals } = readCall(args, {
    ...SHARED,
    clip: TEXT,
    fps: TEXT,
    scale: TEXT,
    from: TEXT,
    to: TEXT,
    at: TEXT,
    hold: TEXT,
    params: TEXT,
    data: TEXT,
    shard: TEXT,
    quality: TEXT,
    workers: TEXT,
    transparent: FLAG,
    mute: FLAG,
    force: FLAG,
    output: { type: 'string', short: 'o' },
  });
  const input = onlyInput(positionals);
  if (!values.output) throw new WrongCall('Name the file to write, like -o clip.mp4.');
  const output = /[\\/]$|(^|[\\/])[^.\\/]+$/.test(values.output) ? join(values.output, '%04d.png') : values.output;
  const { quality = 'standard' } = values;
  if (!Object.hasOwn(QUALITIES, quality))
    throw new WrongCall(`--quality is draft, standard or high, not "${quality}".`);
  const job: Job = {
    input,
    output,
    format: formatOf(output),
    root: values.root,
    clip: values.clip,
    fps: numberOf('fps', values.fps, 1, 240) ?? 30,
    scale: numberOf('scale', values.scale, 0.1, 8) ?? 1,
    from: timeOf('from', values.from),
    to: timeOf('to', values.to),
    at: timeOf('at', values.at),
    hold: timeOf('hold', values.hold) ?? 0,
    params: values.params ? [values.params] : [],
    data: values.data,
    shard: shardOf(values.shard),
    quality: QUALITIES[quality],
    transparent: !!values.transparent,
    mute: !!values.mute,
    force: !!values.force,
    // A tab spends half its time waiting for the browser's next frame.
    workers: Math.round(numberOf('workers', values.workers, 1, 32) ?? Math.min(availableParallelism(), 4)),
    timeout: timeoutOf(values.timeout),
  };
  refuseConflicts(job);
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
    return { format: 'jpeg', quality: quality === 'draft' ? 85 : 98 };
  return { format: 'png', optimizeForSpeed: format !== 'still' };
}
