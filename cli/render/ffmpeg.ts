import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { atEnd } from '../cleanup.js';
import { Failure } from '../failure.js';

export interface FfmpegProcess {
  child: ChildProcessWithoutNullStreams;
  /** Gives what it has said, or rejects with that. */
  done: Promise<string>;
  stop(): Promise<void>;
}

export function runFfmpeg(path: string, args: string[], level = 'error'): FfmpegProcess {
  const child = spawn(path, ['-hide_banner', '-nostats', '-loglevel', level, '-y', ...args]);
  const stop = atEnd(() => child.kill('SIGKILL'));
  let said = '';
  child.stderr.on('data', (text: Buffer) => (said = (said + text).slice(-20_000)));
  // A broken pipe is told by the exit.
  child.stdin.on('error', () => {});
  const done = new Promise<string>((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code) =>
      code === 0 ? resolve(said) : reject(new Failure(`ffmpeg failed: ${said.trim() || 'it was stopped.'}`)),
    );
  }).finally(stop);
  done.catch(() => {});
  return { child, done, stop };
}
