import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { axe, open, ready, SCRIPT } from '../pages/browser.mjs';
import { builtPages, SITE } from './built.mjs';
import { examples, examplesIn } from './examples.mjs';

const frames = builtPages.filter((path) => path.startsWith('demo/example-'));

test('every example of the manual has a frame', () => {
  assert.equal(frames.length, examples.filter((html) => html.includes('<mc-')).length - examplesIn('README.md').length);
});

for (const path of frames) {
  test(`${path} reports no problem, fits a phone, and passes axe`, async (t) => {
    const { page, complaints } = await open(t, `${SITE}/${path}`, { viewport: { width: 356, height: 300 } });
    await ready(page);
    assert.deepEqual(complaints, []);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.evaluate(() => document.querySelectorAll('mc-clip:not([loop])').forEach((clip) => clip.finish()));
    assert.equal(await page.evaluate(() => document.querySelector('main').scrollWidth), 356);
    assert.deepEqual(await axe(page, 'main'), []);
  });
}

test("the README's example reports no problem", async (t) => {
  const { page, complaints } = await open(t, SCRIPT + examplesIn('README.md')[0]);
  await ready(page);
  assert.deepEqual([complaints, await page.locator('mc-clip').evaluate((clip) => clip.duration)], [[], 1500]);
});

test('an example runs beside its code, plays again, is copied, and opens in the playground', async (t) => {
  const { page } = await open(t, `${SITE}/docs/getting-started.html`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const [markup] = examplesIn('docs/getting-started.md');
  const example = page.locator('live-example').first();
  const clip = example.frameLocator('iframe').locator('mc-clip:state(ready)');
  await clip.evaluate((one) => one.finished.then(() => (one.dataset.old = '')));
  await example.getByRole('button', { name: 'Replay' }).click();
  await example.frameLocator('iframe').locator('mc-clip:state(ready):not([data-old])').waitFor();
  await example.getByRole('button', { name: 'Copy' }).click();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), markup);
  await example.getByRole('link', { name: 'Open in playground' }).click();
  await page.frameLocator('iframe').getByRole('heading', { name: 'Welcome' }).waitFor({ state: 'attached' });
});

test('a search leads to a page of the manual, under the base path', async (t) => {
  const { page } = await open(t, `${SITE}/docs/index.html`);
  await page.getByRole('button', { name: /Search/ }).click();
  await page.keyboard.type('accordion');
  await page
    .getByRole('dialog')
    .getByRole('link', { name: /Opening, closing/ })
    .first()
    .click();
  await page.waitForURL(`**${SITE}/docs/open-and-close.html*`);
});

test('a search finds a recipe of the gallery', async (t) => {
  const { page } = await open(t, `${SITE}/docs/index.html`);
  await page.getByRole('button', { name: /Search/ }).click();
  await page.keyboard.type('Hover cards');
  await page.getByRole('dialog').getByRole('link', { name: 'Hover cards' }).first().click();
  await page.waitForURL(`**${SITE}/demo/hover.html*`);
});

test('each preset has a preview that lasts as long as the reference says', async (t) => {
  const { page } = await open(t, `${SITE}/docs/preset-reference.html`);
  await ready(page);
  const rows = await page
    .locator('tbody tr')
    .evaluateAll((all) =>
      all.map((row) => [
        row.querySelector('td > code').textContent,
        parseFloat(row.cells[1].textContent),
        row.querySelector('mc-clip').duration,
      ]),
    );
  assert.deepEqual(
    rows.map(([name]) => name).sort(),
    JSON.parse(readFileSync('_site/assets/names.json', 'utf8'))
      .presets.map(({ name }) => name)
      .sort(),
  );
  // A preview waits 500 ms before its preset, and 900 after. One needs a highlight first.
  const wrong = rows.filter(
    ([name, listed, played]) => listed >= 0 && played !== listed + (name === 'un-highlight' ? 2400 : 1400),
  );
  assert.deepEqual(wrong, []);
});

test("each easing's preview moves a dot along its curve", async (t) => {
  const { page } = await open(t, `${SITE}/docs/easing-reference.html`);
  await ready(page);
  const gaps = await page.locator('.preview').evaluateAll((clips) =>
    clips.map((clip) => {
      clip.pause();
      clip.currentTime = 300;
      const [, y = 0] = getComputedStyle(clip.querySelector('i')).translate.split(' ').map(parseFloat);
      return Math.abs(56 + y - clip.querySelector('polyline').points[24].y);
    }),
  );
  assert.equal(gaps.length, 32);
  assert.ok(Math.max(...gaps) < 0.2, `${gaps}`);
});
