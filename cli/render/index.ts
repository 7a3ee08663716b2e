/** `motion-clip render`: a video, a GIF, an SVG, frames or a still. */
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { makeAll } from '../batch/index.js';
import { PendingFile, refuseToReplace, sizesOf } from '../pending-file.js';
import type { Finding } from '../page/protocol.js';
import { Objections } from '../problems.js';
import type { Studio } from '../studio.js';
import type { Tab } from '../tab.js';
import { withoutScript } from '../without-script.js';
import { Camera, framesOf, frameClip } from './camera.js';
import { frameName, readJob, type Job } from './job.js';
import { Progress } from './progress.js';
import { Reel } from './reel.js';
import { refuseWithoutFfmpeg, sinkFor, type Sink } from './sinks.js';
import { soundtrackOf } from './soundtrack.js';
import { convertVideos } from './videos.js';

/** Another tab costs about as much as this many frames. */
const FRAMES_FOR_A_TAB = 30;

/** One output in the making, with the tabs that it has open. */
class Shoot {
  readonly tabs = new Set<Tab>();
  readonly objections: Objections;

  constructor(
    private readonly studio: Studio,
    private readonly job: Job,
  ) {
    this.objections = new Objections(job.force, 'rendered');
  }

  /** The input, with its clip chosen and its parameters set. */
  async open(mayReload = true): Promise<Tab> {
    const { clip, params, transparent } = this.job;
    const tab = await this.studio.take();
    this.tabs.add(tab);
    await tab.choose({ clip, params, transparent });
    await tab.settle();
    if (!mayReload || !(await convertVideos(tab))) return tab;
    this.tabs.delete(tab);
    await tab.close();
    return this.open(false);
  }

  async check(tab: Tab): Promise<void> {
    const { server } = tab.setup;
    const hasOnlySound = ({ kind, address }: Finding): boolean => {
      const file = kind === 'video' && server.fileAt(address!);
      return !!file && server.standIns.get(file) === file;
    };
    this.objections.raise(await tab.problems((finding) => !hasOnlySound(finding)));
  }

  async svg(pending: PendingFile): Promise<string> {
    const tab = await this.open();
    await this.check(tab);
    refuseToReplace(pending.output, tab.setup.server.sent);
    this.objections.raise(tab.locate(await tab.ask('reading the timeline', 'needsScript', 'svg')));
    const facts = await tab.ask('waiting for the clip', 'takeOver');
    const { box } = await frameClip(tab, facts, facts.duration ?? facts.poster);
    const text = await withoutScript(tab, this.objections, { box, ...this.job });
    writeFileSync(pending.file, text);
    pending.publish();
    return sizesOf(text);
  }

  async frames(pending: PendingFile): Promise<string> {
    const { job } = this;
    const first = await this.open();
    await this.check(first);
    const facts = await first.ask('waiting for the clip', 'takeOver');
    const reel = new Reel(facts, job);
    const sound = await soundtrackOf(first, reel, job, pending);
    const workers = Math.min(job.workers, Math.ceil(reel.count / FRAMES_FOR_A_TAB));
    const cameras = await Promise.all(
      Array.from({ length: workers }, async (_, index) => {
        const tab = index ? await this.open() : first;
        const camera = new Camera(tab, reel, job);
        await camera.aim(index ? await tab.ask('waiting for the clip', 'takeOver') : facts);
        return camera;
      }),
    );
    const sink: Sink = await sinkFor(job, pending, first.setup, cameras[0].isOdd, sound);
    const progress = new Progress(reel.count);
    try {
      for await (const frame of framesOf(cameras, reel.count)) {
        await first.within('encoding', Promise.resolve(sink.add(frame)));
        progress.step();
      }
      // A later frame may have asked for a file, or shown some text, that the first did not.
      for (const tab of this.tabs) await this.check(tab);
      await sink.finish();
    } finally {
      progress.end();
      await sink.close?.();
    }
    return job.format === 'still' ? 'a still' : `${reel.count} frames, ${+(reel.count / job.fps).toFixed(2)} s`;
  }
}

async function renderOne(studio: Studio, job: Job): Promise<string> {
  const shoot = new Shoot(studio, job);
  const pending = new PendingFile(job.output);
  try {
    const words = await (job.format === 'svg' ? shoot.svg(pending) : shoot.frames(pending));
    // Loading the page is most of the cost of a still, so the next row only changes the parameters.
    const [tab] = shoot.tabs;
    tab.uses++;
    if (job.format === 'still' && !shoot.objections.told.size && shoot.tabs.delete(tab)) await studio.keep(tab);
    return words;
  } finally {
    await Promise.all([...shoot.tabs].map((tab) => tab.close()));
    await pending.discard();
  }
}

export function render(args: string[]): Promise<number> {
  const job = readJob(args);
  refuseWithoutFfmpeg(job);
  return makeAll(job, {
    make: renderOne,
    lastFileOf: (output) => frameName(output, 1),
    browsers: job.format === 'still' ? Math.min(job.workers, availableParallelism()) : 1,
    scale: job.scale,
  });
}
