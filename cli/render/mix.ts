/** Mixes the timeline's sound into a file of raw samples, exactly as long as the picture. It holds little in memory. */
import { closeSync, ftruncateSync, openSync, readSync, writeFileSync, writeSync } from 'node:fs';
import { Failure } from '../failure.js';
import type { Levels, SoundSource } from '../page/protocol.js';
import { runFfmpeg } from './ffmpeg.js';
import type { Shot } from './reel.js';

const RATE = 48_000;

/** Two channels of 32-bit floats. */
const BYTES = 8;

export const RAW = ['-f', 'f32le', '-ar', `${RATE}`, '-ac', '2'];

/** Sound that starts late, or has a gap, gets silence there. */
const BY_TIMESTAMPS = 'aresample=async=1:first_pts=0:min_hard_comp=0.02';

/** Browsers play no sound outside these speeds. */
const SLOWEST = 0.07;
const FASTEST = 16;

/** A way to read levels at times that only go forward. */
function follower(levels: Levels): (time: number) => number {
  let place = 0;
  return (time) => {
    while (place + 1 < levels.length && levels[place + 1][0] <= time) place++;
    const [start, from] = levels[place];
    const [end, to] = levels[place + 1] ?? [Infinity, from];
    return from + ((to - from) * (time - start)) / (end - start);
  };
}

/** As Web Audio's `StereoPannerNode` does. */
function panned(left: number, right: number, pan: number, isMono: boolean): [number, number] {
  const isLeftwards = pan <= 0;
  const stereoPart = isLeftwards ? pan + 1 : pan;
  const angle = ((isMono ? (pan + 1) / 2 : stereoPart) * Math.PI) / 2;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  if (isMono) return [left * cos, left * sin];
  return isLeftwards ? [left + right * cos, right * sin] : [left * cos, right + left * sin];
}

/** Each `atempo` keeps the pitch, as a browser does, and slows to a half at most. */
const tempoOf = (speed: number): string[] =>
  Math.abs(speed - 1) < 1e-6 ? [] : speed < 0.5 ? ['atempo=0.5', ...tempoOf(speed * 2)] : [`atempo=${speed}`];

/** A part of one file, as it is heard in the output. Times are in milliseconds. */
interface Take {
  start: number;
  length: number;
  position: number;
  speed: number;
  /** The clip's time at its start, and how fast that goes. */
  time: number;
  rate: number;
}

function takesOf({ stretches }: SoundSource, pieces: Shot[]): Take[] {
  return pieces.flatMap((piece) =>
    stretches.flatMap(({ start, end, position, pace }) => {
      const time = Math.max(start, piece.from);
      const until = Math.min(end, piece.to);
      const rate = (piece.to - piece.from) / piece.length;
      const speed = pace * rate;
      if (until <= time || speed < SLOWEST || speed > FASTEST) return [];
      return {
        start: piece.start + (time - piece.from) / rate,
        length: (until - time) / rate,
        position: position * 1000 + (time - start) * pace,
        speed,
        time,
        rate,
      };
    }),
  );
}

export class Mix {
  /** Whether anything has been added. */
  isHeard = false;

  constructor(
    readonly file: string,
    private readonly seconds: number,
    private readonly ffmpeg: string,
  ) {
    writeFileSync(file, '');
  }

  /** @param source A file, or an address on the web. */
  async add(sound: SoundSource, source: string, pieces: Shot[]): Promise<void> {
    const input = ['-protocol_whitelist', /^https?:/.test(source) ? 'http,https,tcp,tls' : 'file', '-i', source];
    const about = await runFfmpeg(this.ffmpeg, input, 'info').done.catch((error: Error) => error.message);
    if (!/Stream #/.test(about))
      throw new Failure(`The sound of ${source} cannot be read: ${about.split('\n').at(-1)} Add --mute to do without.`);
    const [line] = /Stream #.*Audio:.*/.exec(about) ?? [];
    if (!line) return;
    const descriptor = openSync(this.file, 'r+');
    try {
      ftruncateSync(descriptor, Math.round(this.seconds * RATE) * BYTES);
      for (const take of takesOf(sound, pieces))
        await this.#addTake(descriptor, input, take, sound, /\bmono\b|\b1 channels/.test(line));
    } finally {
      closeSync(descriptor);
    }
  }

  async #addTake(descriptor: number, input: string[], take: Take, sound: SoundSource, isMono: boolean): Promise<void> {
    const filters = [BY_TIMESTAMPS, isMono ? 'pan=stereo|c0=c0|c1=c0' : 'anull', ...tempoOf(take.speed)];
    const { child, done } = runFfmpeg(this.ffmpeg, [
      '-ss',
      `${take.position.toFixed(3)}ms`,
      ...input,
      '-t',
      `${take.length.toFixed(3)}ms`,
      '-vn',
      '-af',
      filters.join(),
      ...RAW,
      '-',
    ]);
    const volume = follower(sound.volume);
    const pan = sound.pan && follower(sound.pan);
    const first = Math.round((take.start * RATE) / 1000);
    const most = Math.round(this.seconds * RATE) - first;
    let count = 0;
    let rest = Buffer.alloc(0);
    for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
      const heard = Buffer.concat([rest, chunk]);
      const samples = Math.min(Math.floor(heard.length / BYTES), most - count);
      const sum = Buffer.alloc(samples * BYTES);
      readSync(descriptor, sum, 0, sum.length, (first + count) * BYTES);
      for (let index = 0; index < samples; index++) {
        const time = take.time + ((count + index) * 1000 * take.rate) / RATE;
        const left = heard.readFloatLE(index * BYTES);
        const right = heard.readFloatLE(index * BYTES + 4);
        const gain = Math.min(Math.max(volume(time), 0), 1);
        (pan ? panned(left, right, Math.min(Math.max(pan(time), -1), 1), isMono) : [left, right]).forEach(
          (value, channel) => {
            const at = index * BYTES + channel * 4;
            sum.writeFloatLE(sum.readFloatLE(at) + value * gain, at);
          },
        );
      }
      writeSync(descriptor, sum, 0, sum.length, (first + count) * BYTES);
      count += samples;
      rest = heard.subarray(heard.length - (heard.length % BYTES));
    }
    await done;
    this.isHeard = true;
  }
}
