import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, ready, SCRIPT } from '../pages/browser.mjs';

/** How many different frames reach the screen during a second in which script blocks the main thread. */
async function framesWhileBlocked(t, values) {
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip>${'<p style="width: 40px; background: teal">.</p>'.repeat(3)}
    <mc-effect selector="p" to="${values}" duration="4s" delay="@stagger(0, 300)" easing="easeOutQuad"></mc-effect></mc-clip>`,
    { viewport: { width: 400, height: 160 } },
  );
  await ready(page);
  await page.locator('mc-clip').evaluate((clip) => clip.play());
  await page.waitForFunction(() => document.querySelector('mc-clip').currentTime > 400, null, { polling: 50 });
  const browser = page.context().browser();
  await browser.startTracing(page, { screenshots: true, categories: ['blink.user_timing'] });
  await page.evaluate(() => {
    performance.mark('blocked');
    for (const end = performance.now() + 1000; performance.now() < end;);
  });
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const start = traceEvents.find(({ name }) => name === 'blocked').ts;
  const frames = traceEvents.filter(
    ({ name, ts }) => name === 'Screenshot' && ts > start + 250_000 && ts < start + 1_000_000,
  );
  return new Set(frames.map(({ args }) => args.snapshot)).size;
}

test('playback goes on while script blocks the main thread, but not for a property that needs layout', async (t) => {
  const [composited, laidOut] = [
    await framesWhileBlocked(t, 'x: 300; rotate: 90; opacity: 0.3'),
    await framesWhileBlocked(t, 'margin-left: 300'),
  ];
  t.diagnostic(`${composited} different frames in the last 750 ms, against ${laidOut}`);
  assert.ok(composited > 3 && laidOut <= 1);
});
