// Files that the editor adds, saves and opens.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { open } from '../pages/browser.mjs';
import { editing } from './playground.mjs';

test('a picture, an SVG and a Lottie file go inside the markup, which is saved and opened again', async (t) => {
  const { page, preview, press, after, choosing, complaints } = await editing(
    t,
    '<mc-clip width="600" height="400">\n</mc-clip>',
  );
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10" onload="alert(1)"><script>alert(1)</script><path id="a" d="M0 0H9V9"/></svg>';
  let markup;
  for (const [button, file] of Object.entries({
    Picture: 'docs/example.gif',
    'SVG drawing': { name: 'a.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(svg) },
    'Lottie file': 'demo/pictures/sound.json',
  }))
    markup = await after(() => press('Add').then(choosing(button, file)));
  assert.match(
    markup,
    /<svg class="drawing" viewBox="0 0 20 10" style="[^"]*"><path id="a" d="M0 0H9V9"><\/path><\/svg>/,
  );
  await preview.locator('motion-lottie svg').waitFor();
  assert.ok(await preview.locator('img').evaluate(({ naturalWidth }) => naturalWidth));

  await after(choosing('Open', 'test/released/version-1/template.json'));
  await preview.locator('.bar').first().waitFor();
  await after(() => press('Undo'));
  for (const button of ['Save as HTML', 'Save as a clip file']) {
    await press('Save');
    await page.getByText(/^npx motion-clip render (\w+)\.html -o \1\.mp4$/).waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), press(button)]);
    await after(() => press('New').then(() => page.getByRole('button', { name: 'Leaderboard' }).click()));
    const file = { name: 'a.html', mimeType: 'text/html', buffer: readFileSync(await download.path()) };
    assert.equal(await after(choosing('Open', file)), markup);
  }
  assert.deepEqual(complaints, []);
});

test('two drawings whose tool gave them the same ids and classes each keep their colours', async (t) => {
  const { preview, press, after, choosing } = await editing(t, '<mc-clip width="600" height="400">\n</mc-clip>');
  const drawing = (colour) => `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
    viewBox="0 0 9 9" style="fill-rule:evenodd;width:100%"><style>.st0{fill:url(#fade)} .st0.st1,#fade{stroke:${colour}}</style>
    <linearGradient id="base"><stop stop-color="${colour}"/></linearGradient><linearGradient id="fade" xlink:href="#base"/>
    <rect class="st0 st1" width="9" height="9"/></svg>`;
  const colours = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];
  for (const colour of colours) {
    const file = { name: 'a.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(drawing(colour)) };
    await after(() => press('Add').then(choosing('SVG drawing', file)));
  }
  const looks = await preview.locator('main rect').evaluateAll((shapes) =>
    shapes.map((shape) => {
      const { fill, stroke, fillRule } = getComputedStyle(shape);
      const base = document.querySelector(document.querySelector(/#[\w-]+/.exec(fill)[0]).href.baseVal);
      return [getComputedStyle(base.firstChild).stopColor, stroke, fillRule];
    }),
  );
  assert.deepEqual(
    looks,
    colours.map((colour) => [colour, colour, 'evenodd']),
  );
});

test('the preview lays the markup out as the downloaded page does, and plays its entrances', async (t) => {
  const markup = `<div id="all" style="width: 300px; padding: 10px; border: 2px solid">
    <h2 style="width: fit-content">A heading</h2><p data-mc-enter="fade-in" style="--mc-duration: 99s">Some <code>code</code></p><button>Go</button></div>`;
  const { page, preview, press, complaints } = await editing(t, markup);
  const [download] = await Promise.all([page.waitForEvent('download'), press('Download page')]);
  const saved = await open(t, readFileSync(await download.path(), 'utf8'));
  const looksIn = (root) =>
    root
      .locator('#all, #all *')
      .evaluateAll((all) =>
        all.map((one) => [
          one.offsetWidth,
          one.offsetHeight,
          one.offsetTop - all[0].offsetTop,
          one.getAnimations().length,
        ]),
      );
  assert.deepEqual([await looksIn(preview), complaints], [await looksIn(saved.page), []]);
});
