import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { open } from '../pages/browser.mjs';
import { SITE } from './built.mjs';

const recipes = readdirSync('demo').filter((file) => file.endsWith('.html'));

const tileOf = (page, name) => page.locator(`recipe-tile[src="tile-${name}"]`);

/** Scrolls to a tile, and gives its frame once that is loaded. */
async function reach(page, name) {
  await tileOf(page, name).evaluate((tile) => tile.scrollIntoView({ block: 'center' }));
  const frame = await (await tileOf(page, name).locator('iframe').elementHandle()).contentFrame();
  await frame.waitForURL(`**/tile-${name}`);
  await frame.evaluate(() => Promise.all([...document.querySelectorAll('*')].map(({ ready }) => ready)));
  return frame;
}

const isResting = (frame) =>
  frame.waitForFunction(() => [...document.querySelectorAll('mc-clip')].every(({ paused }) => paused), null, {
    polling: 50,
  });

/** A narrow, low window shows one tile at a time. */
const ONE_TILE = { viewport: { width: 390, height: 400 } };

test(
  'every tile shows its recipe moving, and none takes the focus or scrolls the page',
  { timeout: 240_000 },
  async (t) => {
    const { page, complaints } = await open(t, `${SITE}/demo/index.html`, ONE_TILE);
    for (const name of recipes) {
      await reach(page, name);
      const place = await page.evaluate(() => scrollY);
      const looks = new Set();
      for (const start = Date.now(); looks.size < 3;) {
        assert.ok(Date.now() - start < 20_000, `${name} stands still`);
        looks.add((await page.screenshot({ clip: { x: 20, y: 140, width: 350, height: 200 } })).toString('base64'));
      }
      assert.deepEqual(await page.evaluate(() => [document.activeElement.localName, scrollY]), ['body', place], name);
    }
    assert.deepEqual(complaints, []);
  },
);

test('a tile loads only when it is near, and rests off the screen and when it is told to', async (t) => {
  const { page } = await open(t, `${SITE}/demo/index.html`, ONE_TILE);
  const frame = await reach(page, 'logo.html');
  const plays = () => frame.waitForFunction(() => !document.querySelector('mc-clip').paused);
  await plays();
  assert.equal(await tileOf(page, 'tangent.html').locator('iframe').count(), 0);
  await reach(page, 'story.html');
  await isResting(frame);
  await reach(page, 'logo.html');
  await plays();
  await page.evaluate(() => document.querySelector('#still').click());
  await isResting(frame);
});

test('a tour that rests between two clicks goes on with the second', async (t) => {
  const { page, complaints } = await open(t, `${SITE}/demo/index.html`, ONE_TILE);
  const frame = await reach(page, 'modal.html');
  await frame.evaluate(() => {
    window.pressed = [];
    addEventListener('click', ({ target }) => {
      if (window.pressed.push(target.textContent) === 1)
        for (const data of ['rest', 'move']) dispatchEvent(new MessageEvent('message', { source: parent, data }));
    });
  });
  await frame.waitForFunction(() => window.pressed.length > 1);
  const [first, second] = await frame.evaluate(() => window.pressed);
  assert.deepEqual([[first, second].sort(), complaints], [['Lovely', 'Save me a seat'], []]);
});

test('under reduced motion, a tile rests on a frame that shows its content', async (t) => {
  const { page } = await open(t, `${SITE}/demo/index.html`, { ...ONE_TILE, reducedMotion: 'reduce' });
  const frame = await reach(page, 'sort.html');
  await frame.waitForFunction(() => {
    const { paused, currentTime, duration } = document.querySelector('mc-clip');
    return paused && currentTime === duration;
  });
  const hero = await reach(page, 'hero.html');
  await isResting(hero);
  assert.equal(await hero.locator('.hero a').evaluate((link) => getComputedStyle(link).opacity), '1');
});
