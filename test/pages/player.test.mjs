import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axe, open, ready, SCRIPT } from './browser.mjs';

const step = (name) =>
  `<mc-step description="${name}"><mc-effect selector="p" to="x: +=20" duration="150"></mc-effect></mc-step>`;
const LONG = '<p>Text</p><mc-effect selector="p" to="x: 100" duration="10s"></mc-effect>';

async function player(t, markup, options) {
  const { page, complaints } = await open(t, SCRIPT + markup, options);
  await ready(page);
  assert.deepEqual(complaints, []);
  const clip = (read) => page.locator('mc-clip').evaluate(read);
  const until = (check) =>
    page.waitForFunction(`(${check})(document.querySelector('mc-clip'))`, null, { timeout: 5000 });
  return { page, clip, until, press: (name) => page.getByRole('button', { name, exact: true }).click() };
}

test('the player plays, scrubs by pointer and keyboard, and changes speed and looping', async (t) => {
  const { page, clip, until, press } = await player(t, `<mc-clip controls>${LONG}</mc-clip>`);
  await press('Play');
  await until((element) => element.currentTime > 0);
  await press('Pause');
  await page.getByRole('slider').click();
  const middle = await clip((element) => element.currentTime);
  assert.ok(Math.abs(middle - 5000) < 50);
  await page.keyboard.press('ArrowRight');
  assert.equal(await clip((element) => element.currentTime), middle + 200);
  assert.match(await page.locator('[part=time]').textContent(), /^5\.\d \/ 10\.0$/);
  await page.getByLabel('Speed').selectOption('-1');
  await press('Loop');
  assert.deepEqual(await clip((element) => [element.playbackRate, element.loop]), [-1, true]);
  await press('Full screen');
  await until((element) => document.fullscreenElement === element);
});

test('the player repeats a range', async (t) => {
  const { clip, until, press } = await player(t, `<mc-clip controls>${LONG}</mc-clip>`);
  await clip((element) => (element.currentTime = 1000));
  await press('Repeat from here');
  await clip((element) => (element.currentTime = 1300));
  await press('Repeat up to here');
  await press('Play');
  await until((element) => element.currentTime > 1200);
  await until((element) => element.currentTime < 1150);
  await press('Stop repeating the range');
  await until((element) => element.currentTime > 1400);
});

test('a separate player steps, announces the step, and can be translated', async (t) => {
  const { page, until, press } = await player(
    t,
    `<mc-player for="c" labels="next: Weiter"></mc-player><mc-clip id="c"><p>Text</p>${step('One')}${step('Two')}${step('Three')}</mc-clip>`,
  );
  await press('Weiter');
  await page.keyboard.press('ArrowRight');
  await until((element) => element.paused && element.currentTime === 300);
  assert.equal(await page.locator('[aria-live=polite]').textContent(), '2/3Two');
});

test('the player asks for no frames while it plays', async (t) => {
  const { page, clip } = await player(t, `<mc-clip controls>${LONG}</mc-clip>`);
  await clip((element) => {
    window.asked = 0;
    window.requestAnimationFrame = () => window.asked++;
    element.play();
  });
  await page.waitForFunction(() => document.querySelector('mc-clip').currentTime > 500, null, { polling: 100 });
  assert.equal(await page.evaluate(() => window.asked), 0);
  assert.ok((await page.locator('.fill').boundingBox()).width > 20);
});

for (const colorScheme of ['light', 'dark']) {
  test(`the player fits 320 px in one row, and axe finds nothing in it, in ${colorScheme}`, async (t) => {
    const { page, press } = await player(
      t,
      `<style>:root { color-scheme: light dark }</style><mc-clip controls><p>Text</p>${step('One')}${step('Two')}</mc-clip>`,
      { colorScheme, viewport: { width: 320, height: 600 } },
    );
    await press('Next step');
    assert.equal((await page.locator('.row').boundingBox()).height, 36);
    assert.deepEqual(await axe(page, 'mc-clip'), []);
  });
}
