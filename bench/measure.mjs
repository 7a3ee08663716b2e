import { setTimeout as sleep } from 'node:timers/promises';
import { scrollDown } from './wheel.mjs';

/** Opens a benchmark page. `cost` gives the main thread's CPU time, in milliseconds, that some work takes. */
export async function openPage({ browser, origin }, path = 'page.html') {
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  await page.goto(`${origin}/bench/${path}`);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (wanted) =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
  return {
    browser,
    call: (step, ...args) => page.evaluate(([name, list]) => window.bench[name](...list), [step, args]),
    async cost(work, kind = 'TaskDuration') {
      const before = await metric(kind);
      await work();
      return ((await metric(kind)) - before) * 1000;
    },
    scroll: (distance, speed) => scrollDown(page, devtools, distance, speed),
    /** Megabytes of script heap that are in use. */
    async heap() {
      await devtools.send('HeapProfiler.collectGarbage');
      return (await metric('JSHeapUsedSize')) / 1e6;
    },
    close: () => page.close(),
  };
}

/** Milliseconds of main thread for each second of playing, over four seconds from half a second in. */
export async function playing({ call, cost }, contender, plan) {
  await call('prepare', contender, plan);
  await call('build');
  for (const time of [2000, 700, 0]) {
    await call('seek', time);
    await call('check', time);
  }
  await call('play');
  await sleep(500);
  const start = performance.now();
  const spent = await cost(() => sleep(4000));
  const seconds = (performance.now() - start) / 1000;
  await call('checkPlaying');
  return spent / seconds;
}

/** Milliseconds of main thread, or of script alone, for scrolling a scroll-driven clip most of the way past. */
export async function scrollingPast({ call, cost, scroll }, contender, kind) {
  await call('prepare', contender, 'driven');
  await call('build', 'driven');
  await call('check', 'driven');
  const spent = await cost(() => scroll(1000, 400), kind);
  await call('check', 'driven');
  return spent;
}

/** Milliseconds of main thread for setting up reveals and scrolling through them all. */
export async function revealing({ call, cost, scroll }, contender) {
  await call('prepare', contender, 'reveal');
  const setUp = await cost(() => call('build', 'reveal'));
  await call('check', 'reveal', false);
  const spent = await cost(() => scroll(6500, 1500).then(() => sleep(800)));
  await call('check', 'reveal', true);
  return setUp + spent;
}

/** Milliseconds of main thread for each frame in which 200 points move. */
export async function movingPoints({ call, cost }, contender) {
  await call('build', contender);
  await call('frames', 30);
  return (await cost(() => call('frames', 150))) / 150;
}

/** Milliseconds of main thread from nothing to a drawn frame in mid-timeline. */
export async function settingUp({ call, cost }, contender) {
  await call('prepare', contender, 'together');
  const spent = await cost(() => call('buildAt', 2500));
  await call('check', 2500);
  return spent;
}

/** Megabytes of script heap that a timeline holds. */
export async function holding({ call, heap }, contender) {
  await call('prepare', contender, 'together');
  const before = await heap();
  await call('buildAt', 2500);
  return (await heap()) - before;
}

/** Milliseconds of main thread for one seek and its frame. */
export async function seeking({ call, cost }, contender) {
  await call('prepare', contender, 'together');
  await call('build');
  const visit = async (count) => {
    for (let step = 1; step <= count; step++) await call('seek', 600 + ((step * 0.618) % 1) * 4300);
  };
  await visit(5);
  const spent = await cost(() => visit(40));
  await call('seek', 1234).then(() => call('check', 1234));
  return spent / 40;
}

/** One figure of a timeline with 10,000 effects, or with 1,000. */
export const longTimeline =
  (figure) =>
  async ({ call, cost, heap }, contender) => {
    await call('prepareLong', contender === 'a tenth' ? 1000 : 10_000);
    const before = await heap();
    const setUp = await cost(() => call('buildLong'));
    return figure === 'set-up'
      ? setUp
      : figure === 'heap'
        ? (await heap()) - before
        : (await cost(() => call('seekLong', 30))) / 30;
  };

/** Milliseconds of main thread for changing one effect among 10,000, alone or with something that needs a full compile. */
export async function changing({ call, cost }, contender) {
  await call('prepareLong', 10_000);
  await call('buildLong');
  const change = (extra) => call('change', contender === 'a full compile', extra);
  await change(1);
  return (
    (await cost(() =>
      change(2)
        .then(() => change(3))
        .then(() => change(4)),
    )) / 3
  );
}

/** Style recalculations and frame callbacks in two seconds, with 200 clips that are paused, finished, or looping off screen. */
export async function idling({ call, cost }) {
  await call('buildMany');
  await call('countFrames');
  return (await cost(() => sleep(2000), 'RecalcStyleCount')) / 1000 + (await call('framesAsked'));
}

/** Milliseconds of main thread for 120 frames of unrelated changes to the page. */
export async function churning({ call, cost }, contender) {
  await call('buildMany', contender === 'a plain page');
  await call('churn', 20);
  return cost(() => call('churn', 120));
}

/** Milliseconds of main thread for one reordering of 200 items, from the change to the end of the glide. */
export async function reordering({ call, cost }, contender) {
  await call('prepare', contender);
  await call('reorder');
  return (
    (await cost(async () => {
      for (let round = 0; round < 3; round++) await call('reorder');
    })) / 3
  );
}

/** Milliseconds of main thread for a job, or for a tenth of it. Small runs come first, so that neither pays for cold code. */
export const growing =
  (job, count) =>
  async ({ call, cost, heap }, contender) => {
    for (let round = 0; round < 3; round++) await call('build', job, count / 10).then(() => call('clear'));
    await heap();
    const size = contender === 'a tenth' ? count / 10 : count;
    const spent = await cost(() => call('build', job, size));
    await call('check', job, size);
    return spent;
  };
