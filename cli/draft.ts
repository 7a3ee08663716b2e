import { mkdirSync, mkdtempSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { atEnd } from './cleanup.js';
import { Failure } from './failure.js';

/** Work on an output goes on in a folder beside it, so that only a whole file ever takes its place. */
export class PendingFile {
  readonly folder: string;
  readonly file: string;
  readonly discard: () => Promise<void>;

  constructor(readonly output: string) {
    try {
      if (statSync(output, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
      mkdirSync(dirname(output), { recursive: true });
      this.folder = mkdtempSync(resolve(dirname(output), '.motion-clip-'));
    } catch (error) {
      throw new Failure(`${output} cannot be written: ${(error as Error).message}`);
    }
    this.file = join(this.folder, `draft${/\.\w+$/.exec(basename(output))?.[0] ?? ''}`);
    this.discard = atEnd(() => rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 }));
  }

  publish(file = this.file, as = this.output): void {
    renameSync(file, as);
  }
}

export const sizeOf = (bytes: number): string =>
  bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
