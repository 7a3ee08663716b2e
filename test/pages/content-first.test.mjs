import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, ready, SCRIPT, style } from './browser.mjs';

const CSS = '<link rel="stylesheet" href="/dist/motion-clip.css">';
const clip = (attributes = '', inside = '') =>
  `<mc-clip ${attributes}><p>Text</p><mc-effect selector="p" preset="fade-in" duration="60s"></mc-effect>${inside}</mc-clip>`;
const isSeen = (page, selector = 'p') =>
  page
    .locator(selector)
    .evaluate((element) => element.checkVisibility({ opacityProperty: true, visibilityProperty: true }));
const read = (page, code) => page.locator('mc-clip').evaluate(code);

test('nothing flashes while the script and its chunks are late', async (t) => {
  const prepare = async (page) => {
    await page.route(/motion-clip\.js|chunks/, (route) => setTimeout(() => route.continue(), 150));
    await page.addInitScript(function look() {
      for (const element of document.querySelectorAll('p, h2'))
        window.flashed ||=
          element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && performance.now() < 1900;
      requestAnimationFrame(look);
    });
  };
  const reveal =
    '<h2 data-mc-cloak style="margin-top: 200vh">Far</h2><mc-trigger event="view" source="h2"><mc-effect from="opacity: 0"></mc-effect></mc-trigger>';
  const { page } = await open(t, CSS + SCRIPT + clip() + reveal, { prepare });
  await ready(page);
  assert.deepEqual([await page.evaluate(() => window.flashed), await style(page, 'mc-clip', 'opacity')], [false, '1']);
});

test('everything shows when the script never comes, or is turned off', async (t) => {
  const never = await open(t, CSS + clip());
  await never.page.evaluate(() => Promise.all(document.getAnimations().map(({ finished }) => finished)));
  const off = await open(t, CSS + SCRIPT + clip(), { javaScriptEnabled: false });
  assert.deepEqual([await isSeen(never.page), await isSeen(off.page)], [true, true]);
});

test('printing shows an entrance that has not played, and leaves it waiting', async (t) => {
  const { page } = await open(t, SCRIPT + clip());
  await ready(page);
  await page.evaluate(() =>
    addEventListener(
      'beforeprint',
      () =>
        (window.printed = document
          .querySelector('p')
          .checkVisibility({ opacityProperty: true, visibilityProperty: true })),
    ),
  );
  await page.pdf();
  assert.deepEqual([await page.evaluate(() => window.printed), await isSeen(page)], [true, false]);
});

test("reduced motion that is switched on mid-play ends a loop, but not the reader's own play", async (t) => {
  const { page } = await open(t, SCRIPT + clip('autoplay loop controls'));
  await ready(page);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.waitForFunction(() => document.querySelector('mc-clip').paused);
  assert.equal(await style(page, 'p', 'opacity'), '1');
  await page.getByRole('button', { name: 'Play' }).click();
  assert.ok(await read(page, (element) => !element.paused && element.currentTime < 30_000));
});

test('under reduced motion steps jump one at a time, and triggers still work', async (t) => {
  const step = '<mc-step><mc-effect selector="p" to="x: +=10" duration="60s"></mc-effect></mc-step>';
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip autoplay><p>Text</p>${step.repeat(3)}<mc-trigger event="click" action="next"></mc-trigger></mc-clip>
    <mc-trigger event="click" source="p"><mc-effect to="width: 50" duration="60s"></mc-effect></mc-trigger>`,
    { reducedMotion: 'reduce' },
  );
  await ready(page);
  assert.equal(await style(page, 'p', 'translate'), '10px');
  await page.click('p');
  assert.deepEqual([await style(page, 'p', 'translate'), await style(page, 'p', 'width')], ['20px', '50px']);
});

test('under reduced motion, what never ends rests on its poster: in a clip, in a reveal, and far below the fold', async (t) => {
  const effect = (attributes) => `<mc-effect selector="p" ${attributes}></mc-effect>`;
  const endless = 'from="opacity: 0" repeats="infinite" alternate';
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip autoplay><p>A</p>${effect(endless)}</mc-clip>
    <mc-clip autoplay loop><p>B</p><mc-sequence>${effect('preset="fade-in"')}${effect('preset="fade-out" delay="2s"')}</mc-sequence></mc-clip>
    <mc-clip autoplay poster="25%"><p>C</p>${effect('from="opacity: 0"')}</mc-clip>
    <p id="d" style="opacity: 0">D</p><mc-trigger event="load"><mc-effect selector="#d" to="opacity: 1" repeats="infinite" alternate></mc-effect></mc-trigger>
    <style>#f:not(.on) { opacity: 0 }</style><mc-trigger event="view" source="#f"><mc-effect add-class="on"></mc-effect></mc-trigger>
    <mc-clip style="margin-top: 300vh"><p>E</p>${effect('preset="fade-in"')}<mc-trigger event="view"></mc-trigger></mc-clip><p id="f">F</p>`,
    { reducedMotion: 'reduce' },
  );
  await ready(page);
  const opacities = await page
    .locator('p')
    .evaluateAll((all) => all.map((p) => Math.round(getComputedStyle(p).opacity * 100)));
  assert.deepEqual(opacities, [100, 100, 25, 100, 100, 100]);
  assert.equal(
    await page.evaluate(() => document.getAnimations().filter(({ playState }) => playState === 'running').length),
    0,
  );
});

test('split text is spoken as it was written, while it moves', async (t) => {
  const heading = '<h2>Un<em>believ</em>able <a href="#">news</a> today</h2>';
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip>${heading}<mc-effect selector="h2" split="chars" from="y: 9"></mc-effect></mc-clip>`,
  );
  await ready(page);
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const nameOf = (wanted) => nodes.find(({ role }) => role?.value === wanted).name.value.trim();
  assert.deepEqual(
    [await page.locator('motion-char').count(), nameOf('heading'), nameOf('link')],
    [21, 'Unbelievable news today', 'news'],
  );
});

test('split gradient text keeps the colour of each place, and shows nothing of a piece that is hidden', async (t) => {
  const css =
    'width: 400px; font: 40px monospace; background: linear-gradient(90deg, red 50%, blue 50%); background-clip: text; color: transparent';
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip><h1 style="${css}">████ ████████ ██</h1><mc-effect selector="h1" split="words" from="y: 1; opacity: @pattern(1, 1, 0)"></mc-effect></mc-clip>`,
  );
  await ready(page);
  const colours = await page.evaluate(
    async (base64) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      return [35, 180, 228, 372].map((x) => pen.getImageData(x, 24, 1, 1).data.slice(0, 3).join());
    },
    (await page.locator('h1').screenshot()).toString('base64'),
  );
  assert.deepEqual(colours, ['255,0,0', '255,0,0', '0,0,255', '255,255,255']);
});
