/** Takes the frames of one tab, in forward order. */
import type { CDPSession } from 'playwright-core';
import { Failure } from '../failure.js';
import type { Box, Facts } from '../page/protocol.js';
import { VIEWPORT, type Tab } from '../tab.js';
import { captureOf, type Job } from './job.js';
import type { Reel } from './reel.js';

/** A browser draws nothing larger. */
const MOST_PIXELS = 16_384;

/** Gives the window a size that shows the whole clip. Returns that, and the clip's box. */
export async function frameClip(
  tab: Tab,
  { stage }: Facts,
  until: number,
): Promise<{ size: typeof VIEWPORT; box: Box }> {
  const times = [0, 0.25, 0.5, 0.75, 1].map((part) => part * until);
  const frame = (): Promise<Box> => tab.ask('laying the clip out', 'frame', times);
  if (!stage) await tab.resize(VIEWPORT);
  const box = await frame();
  const least = stage && !box.x && !box.y ? box : VIEWPORT;
  const size = { width: Math.max(box.width, least.width), height: Math.max(box.height, least.height) };
  if (Math.max(size.width, size.height) * tab.setup.scale > MOST_PIXELS)
    throw new Failure(`The picture would be over ${MOST_PIXELS} pixels across. Use a smaller --scale.`);
  return { size, box: (await tab.resize(size)) ? await frame() : box };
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

  async aim(facts: Facts): Promise<void> {
    const { tab, reel, job } = this;
    const { size, box } = await frameClip(tab, facts, reel.until);
    if (box.x || box.y || box.width !== size.width || box.height !== size.height) this.#box = box;
    this.isOdd = [box.width, box.height].some((side) => (side * job.scale) % 2);
    await tab.within('sizing the window', this.#connect(size));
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

  async #connect(size: typeof VIEWPORT): Promise<void> {
    const { scale, transparent } = this.job;
    const devtools = (this.#devtools = await this.tab.devtools);
    // A session of our own has its own idea of the screen, which a screenshot goes by.
    await devtools.send('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor: scale, mobile: false });
    if (transparent)
      await devtools.send('Emulation.setDefaultBackgroundColorOverride', { color: { r: 0, g: 0, b: 0, a: 0 } });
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
      const frame = asked;
      const place = Math.floor(asked / RUN) % cameras.length;
      const shot = turns[place].then(() => cameras[place].take(frame));
      // Its failure is heard when its turn comes.
      shot.catch(() => {});
      turns[place] = shot;
      ahead.push(shot);
    }
    yield await ahead.shift()!;
  }
}
