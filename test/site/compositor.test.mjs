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

/** The first column of a screenshot's top row that is red. */
async function paintedAt(page) {
  const shot = (await page.screenshot()).toString('base64');
  return page.evaluate(async (data) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(data)]));
    const context = new OffscreenCanvas(image.width, 1).getContext('2d');
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, image.width, 1).data.findIndex((value, at) => at % 4 === 1 && value < 50) >> 2;
  }, shot);
}

for (const [way, attributes, rate] of [
  ['forwards', '', 1],
  ['backwards', '', -1],
  ['backwards in a loop', 'loop', -2],
])
  test(`the screen shows what the styles say while a clip plays ${way}`, async (t) => {
    const { page } = await open(
      t,
      `${SCRIPT}<body style="margin: 0"><mc-clip ${attributes}><div style="height: 40px; width: 10px; background: red"></div>
      <mc-effect selector="div" to="x: 400" duration="40s" easing="linear"></mc-effect></mc-clip>`,
      { viewport: { width: 420, height: 60 } },
    );
    await ready(page);
    await page
      .locator('mc-clip')
      .evaluate((clip, playbackRate) => Object.assign(clip, { currentTime: 30_000, playbackRate }).play(), rate);
    await page.waitForFunction(() => Math.abs(document.querySelector('mc-clip').currentTime - 30_000) > 200, null, {
      polling: 50,
    });
    const styled = () =>
      page
        .locator('div')
        .first()
        .evaluate((box) => box.getBoundingClientRect().x);
    const [before, painted, after] = [await styled(), await paintedAt(page), await styled()];
    assert.ok(
      painted > Math.min(before, after) - 10 && painted < Math.max(before, after) + 10,
      `${painted} is not from ${before} to ${after}`,
    );
  });
