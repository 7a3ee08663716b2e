/** Takes the frames of one tab, in forward order. */
import type { CDPSession } from 'playwright-core';
import { Failure } from '../failure.js';
import type { Box, Facts } from '../page/protocol.js';
import { Tab, VIEWPORT, type TabSetup } from '../tab.js';
import { captureOf, type Job } from './job.js';
import type { Reel } from './reel.js';

/** A browser draws nothing larger. */
const MOST_PIXELS = 16_384;

/** Opens the input with its clip chosen and its parameters set. */
export async function openClip(setting: TabSetup, { clip, params, transparent, scale }: Job): Promise<Tab> {
  const tab = await Tab.open(setting, scale);
  try {
    if (params.length) await tab.quiet().then(() => tab.forgetPictures());
    await tab.ask('waiting for the clip', 'choose', { clip, params, transparent });
    return tab;
  } catch (error) {
    await tab.close();
    throw error;
  }
}

export class Camera {
  /** Whether a side of its frames may be an odd number of pixels. */
  isOdd = false;
  #devtools!: CDPSession;
  /** Absent when it is the whole window, which is quicker to take. */
  #box?: Box;
  #next: number;
  #last?: Buffer;

  constructor(
    private readonly tab: Tab,
    private readonly reel: Reel,
    private readonly job: Job,
  ) {
    this.#next = -reel.lead;
  }

  async aim({ hasStage }: Facts): Promise<void> {
    const { tab, reel, job } = this;
    const times = [0, 0.25, 0.5, 0.75, 1].map((part) => part * reel.until);
    const frame = async (size: typeof VIEWPORT): Promise<Box> => {
      if (Math.max(size.width, size.height) * job.scale > MOST_PIXELS)
        throw new Failure(`The picture would be over ${MOST_PIXELS} pixels across. Use a smaller --scale.`);
      await tab.page.setViewportSize(size);
      return tab.ask('laying the clip out', 'frame', times);
    };
    let size = VIEWPORT;
    let box = await tab.ask('laying the clip out', 'frame', times);
    if (hasStage && !box.x && !box.y) size = { width: box.width, height: box.height };
    else if (box.width > size.width || box.height > size.height)
      size = { width: Math.max(box.width, size.width), height: Math.max(box.height, size.height) };
    if (size.width !== VIEWPORT.width || size.height !== VIEWPORT.height) box = await frame(size);
    if (box.x || box.y || box.width !== size.width || box.height !== size.height) this.#box = box;

    this.isOdd = [box.width, box.height].some((side) => (side * job.scale) % 2);

    this.#devtools = await tab.page.context().newCDPSession(tab.page);
    // A session of our own has its own idea of the screen, which a screenshot goes by.
    await this.#devtools.send('Emulation.setDeviceMetricsOverride', {
      ...size,
      deviceScaleFactor: job.scale,
      mobile: false,
    });
    if (job.transparent)
      await this.#devtools.send('Emulation.setDefaultBackgroundColorOverride', { color: { r: 0, g: 0, b: 0, a: 0 } });
    await tab.ask('waiting for the page to rest', 'start');
  }

  async take(frame: number): Promise<Buffer> {
    const { tab, reel } = this;
    const moments = Array.from({ length: frame + 1 - this.#next }, (_, index) => reel.momentOf(this.#next + index));
    const what = `waiting for the frame at ${Math.round(moments.at(-1)![0])} ms`;
    this.#next = frame + 1;
    const hasChanged = await tab.ask(what, 'show', moments);
    if (!hasChanged && this.#last) return this.#last;
    await tab.quiet();
    const { data } = await tab.within(
      what,
      this.#devtools.send('Page.captureScreenshot', {
        ...captureOf(this.job),
        clip: this.#box && { ...this.#box, scale: 1 },
      }),
    );
    return (this.#last = Buffer.from(data, 'base64'));
  }
}

/** A tab takes this many in a row, so that it can tell when one has not changed. */
const RUN = 6;

/** All frames in order. Each camera works a few ahead, and no more, so memory does not grow with the clip. */
export async function* framesOf(cameras: Camera[], count: number): AsyncGenerator<Buffer> {
  const turns: Promise<unknown>[] = cameras.map(() => Promise.resolve());
  const ahead: Promise<Buffer>[] = [];
  for (let asked = 0, given = 0; given < count; given++) {
    for (; asked < Math.min(count, given + RUN * cameras.length + 1); asked++) {
      const [frame, place] = [asked, Math.floor(asked / RUN) % cameras.length];
      const shot = turns[place].then(() => cameras[place].take(frame));
      // Its failure is heard when its turn comes.
      shot.catch(() => {});
      turns[place] = shot;
      ahead.push(shot);
    }
    yield await ahead.shift()!;
  }
}
