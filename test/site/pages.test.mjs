import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axe, open, ready } from '../pages/browser.mjs';
import { builtPages, isFramed, SITE } from './built.mjs';

for (const path of builtPages.filter((one) => !isFramed(one))) {
  test(`${path} has no problems, fits a phone, and passes axe in light and dark`, async (t) => {
    const { page, complaints } = await open(t, `${SITE}/${path}`, { viewport: { width: 390, height: 800 } });
    await ready(page);
    assert.deepEqual(complaints, []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
    // Text in the middle of a fade has no contrast to speak of.
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.evaluate(() => document.querySelectorAll('mc-clip:not([loop])').forEach((clip) => clip.finish()));
    assert.deepEqual(await axe(page), []);
    // A wide screen shows the manual's contents too.
    await page.setViewportSize({ width: 1280, height: 800 });
    await page.emulateMedia({ colorScheme: 'dark' });
    assert.deepEqual(await axe(page), []);
  });
}

test('the three circles grow from nothing, one after another', async (t) => {
  const { page } = await open(t, `${SITE}/demo/circles.html`);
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
