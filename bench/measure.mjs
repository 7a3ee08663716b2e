import { setTimeout as sleep } from 'node:timers/promises';

/** Opens a benchmark page. `cost` gives the main thread's CPU time, in milliseconds, that some work takes. */
export async function openPage({ browser, origin }, path = 'page.html') {
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  await page.goto(`${origin}/bench/${path}`);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (wanted) =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
  return {
    call: (step, ...args) => page.evaluate(([name, list]) => window.bench[name](...list), [step, args]),
    async cost(work, kind = 'TaskDuration') {
      const before = await metric(kind);
      await work();
      return ((await metric(kind)) - before) * 1000;
    },
    /** Scrolls as a wheel does, from outside the page. */
    scroll: (distance, speed) =>
      devtools.send('Input.synthesizeScrollGesture', {
        x: 900,
        y: 300,
        yDistance: -distance,
        speed,
        gestureSourceType: 'mouse',
      }),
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
