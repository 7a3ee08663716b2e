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
