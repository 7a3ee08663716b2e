/** Decides what becomes of a clip's sound, and says so whenever that is not to be heard. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileNameOf } from '../addresses.js';
import type { PendingFile } from '../pending-file.js';
import { Failure } from '../failure.js';
import { findFfmpeg, GET_FFMPEG } from '../programs.js';
import type { Tab } from '../tab.js';
import { isVideo } from './codecs.js';
import type { Job } from './job.js';
import { Mix } from './mix.js';
import type { Reel } from './reel.js';

/** Gives the file of raw samples, if there is any sound. */
export async function soundtrackOf(tab: Tab, reel: Reel, job: Job, pending: PendingFile): Promise<string | undefined> {
  if (job.mute || job.format === 'still') return;
  const sounds = await tab.ask('reading the sound', 'sounds', reel.until);
  const audible = sounds.find(({ hasSound }) => hasSound);
  if (!isVideo(job)) {
    if (audible) console.warn(`This format has no sound, so that of ${fileNameOf(audible.src)} is left out.`);
    return;
  }
  for (const src of await tab.ask('reading the sound', 'straySounds'))
    console.warn(
      `${fileNameOf(src)} is not heard, because it is not on the clip's timeline. Give it preset="media", or muted.`,
    );
  const ffmpeg = findFfmpeg();
  if (!ffmpeg && audible)
    throw new Failure(`The sound of ${fileNameOf(audible.src)} needs ffmpeg. ${GET_FFMPEG} Or add --mute.`);
  if (!ffmpeg) return;

  const mix = new Mix(join(pending.folder, 'sound'), reel.count / job.fps, ffmpeg);
  for (const sound of sounds) {
    let source = tab.setup.server.fileAt(sound.src) ?? sound.src;
    if (source.startsWith('blob:'))
      throw new Failure('Sound that a script has made cannot be read. Give the element a file, or add --mute.');
    if (source.startsWith('data:')) {
      const bytes = await (await fetch(source)).arrayBuffer();
      writeFileSync((source = join(pending.folder, 'embedded')), Buffer.from(bytes));
    }
    await mix.add(sound, source, reel.pieces);
  }
  if (audible && !mix.isHeard)
    console.warn(`${fileNameOf(audible.src)} is not heard: it does not play forwards in this part of the clip.`);
  return mix.isHeard ? mix.file : undefined;
}
