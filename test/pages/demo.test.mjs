import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { open, ready } from './browser.mjs';

for (const name of readdirSync('demo').filter((file) => file.endsWith('.html'))) {
  test(`demo/${name} has no problems, and fits a phone`, async (t) => {
    const { page, complaints } = await open(t, `/demo/${name}`, { viewport: { width: 390, height: 800 } });
    await ready(page);
    assert.deepEqual(complaints, []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  });
}

test('the three circles grow from nothing, one after another', async (t) => {
  const { page } = await open(t, '/demo/');
  await ready(page);
  const widthsAt = (time) =>
    page.locator('mc-clip').evaluate((clip, at) => {
      clip.pause();
      clip.currentTime = at;
      return [...clip.querySelectorAll('.circle')].map((circle) => Math.round(circle.getBoundingClientRect().width));
    }, time);
  assert.deepEqual(await widthsAt(0), [0, 0, 0]);
  assert.deepEqual(await widthsAt(200), [299, 0, 0]);
  assert.deepEqual(await widthsAt(1400), [390, 320, 210]);
});
