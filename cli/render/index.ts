/** `motion-clip render`: a video, a GIF, frames or a still, for one input or for each row of some data. */
import { launch } from '../browser.js';
import { PendingFile } from '../draft.js';
import { Failure } from '../failure.js';
import { readInput } from '../input.js';
import { serve } from '../server.js';
import { lineOf, type TabSetup, type Tab } from '../tab.js';
import { Camera, framesOf, openClip } from './camera.js';
import { readJob, type Job } from './job.js';
import { Progress } from './progress.js';
import { Reel } from './reel.js';
import { readRows } from './rows.js';
import { refuseWithoutFfmpeg, sinkFor, type Sink } from './sinks.js';
import { soundtrackOf } from './soundtrack.js';

/** Another tab costs about as much as this many frames. */
const FRAMES_FOR_A_TAB = 30;

async function renderOne(setting: TabSetup, job: Job): Promise<void> {
  const tabs: Tab[] = [];
  const open = async (): Promise<Tab> => tabs[tabs.push(await openClip(setting, job)) - 1];
  let draft: PendingFile | undefined;
  let sink: Sink | undefined;
  let progress: Progress | undefined;
  try {
    const first = await open();
    const problems = await first.problems();
    for (const problem of problems) console.error(lineOf(problem));
    if (problems.length && !job.force) throw new Failure('Nothing was rendered. Mend that, or add --force.');
    const facts = await first.ask('waiting for the clip', 'takeOver');
    const reel = new Reel(facts, job);
    draft = new PendingFile(job.output);
    const sound = await soundtrackOf(first, reel, job, setting.server, draft);

    const workers = Math.min(job.workers, Math.ceil(reel.count / FRAMES_FOR_A_TAB));
    const cameras = await Promise.all(
      Array.from({ length: workers }, async (_, index) => {
        const tab = index ? await open() : first;
        const camera = new Camera(tab, reel, job);
        await camera.aim(index ? await tab.ask('waiting for the clip', 'takeOver') : facts);
        return camera;
      }),
    );
    sink = await sinkFor(job, draft, setting, cameras[0].isOdd, sound);
    progress = new Progress(reel.count);
    for await (const frame of framesOf(cameras, reel.count)) {
      await first.within('encoding', Promise.resolve(sink.add(frame)));
      progress.step();
    }
    await sink.finish();
    progress.end();
    console.log(
      `${job.output}: ${job.format === 'still' ? 'a still' : `${reel.count} frames, ${+(reel.count / job.fps).toFixed(2)} s`}`,
    );
  } finally {
    progress?.end();
    await Promise.all([sink?.close?.(), ...tabs.map((tab) => tab.close())]);
    await draft?.discard();
  }
}

export async function render(args: string[]): Promise<number> {
  const job = readJob(args);
  const input = readInput(job.input, job.root);
  const [place, count] = job.shard;
  const rows = job.data ? readRows(job.data, job.output).filter((_, index) => index % count === place - 1) : undefined;
  refuseWithoutFfmpeg(job);
  const [browser, server] = await Promise.all([launch(), serve(input)]);
  const setting = { browser, server, input, timeout: job.timeout };
  if (!rows) return renderOne(setting, job).then(() => 0);

  let failed = 0;
  for (const { line, values, output, fault } of rows) {
    try {
      if (fault) throw new Failure(fault);
      await renderOne(setting, { ...job, output: output!, params: [...job.params, values] });
    } catch (error) {
      if (!(error instanceof Failure) || !browser.isConnected()) throw error;
      console.error(`${job.data}:${line}: ${error.message}`);
      failed++;
    }
  }
  if (failed) console.error(`${failed} of ${rows.length} rows failed.`);
  return failed ? 1 : 0;
}
