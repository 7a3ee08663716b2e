import { existsSync, realpathSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { atEnd } from './cleanup.js';
import { Failure, WrongCall } from './failure.js';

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
    try {
      renameSync(file, as);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new Failure(`${as} cannot be replaced (${code}). Is it open in another program?`);
    }
  }
}

export const sizeOf = (bytes: number): string =>
  bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

export const sizesOf = (text: string): string =>
  `${sizeOf(Buffer.byteLength(text))}, or ${sizeOf(gzipSync(text, { level: 9 }).length)} gzipped`;

/** Goes by the file itself, since links and letter case give one file many names. */
export function refuseToReplace(output: string, sources: Iterable<string>): void {
  const idOf = (file: string): string | undefined => {
    if (!existsSync(file)) return;
    const { dev, ino } = statSync(file, { bigint: true });
    // Some shared drives number no files.
    return ino ? `${dev} ${ino}` : realpathSync.native(file);
  };
  const id = idOf(output);
  if (id && [...sources].some((source) => idOf(source) === id))
    throw new WrongCall(`${output} would replace a file that it is made from. Give it another name.`);
}
