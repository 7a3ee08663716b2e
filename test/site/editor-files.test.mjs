// Files that the editor adds, saves and opens.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { open, style } from '../pages/browser.mjs';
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
    viewBox="0 0 9 9" style="fill-rule:evenodd;width:100%"><style>.st0{fill:url(#fade)} .st0.st1,#fade{stroke:${colour}}
    /* All, */ rect, g {color:${colour}} @keyframes a { from {opacity:1} 50% {opacity:1} }</style>
    <linearGradient id="base"><stop stop-color="${colour}"/></linearGradient><linearGradient id="fade" xlink:href="#base"/>
    <rect class="st0 st1" width="9" height="9"/></svg>`;
  const colours = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];
  for (const colour of colours) {
    const file = { name: 'a.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(drawing(colour)) };
    await after(() => press('Add').then(choosing('SVG drawing', file)));
  }
  const looks = await preview.locator('main rect').evaluateAll((shapes) =>
    shapes.map((shape) => {
      const { fill, stroke, color, fillRule } = getComputedStyle(shape);
      const base = document.querySelector(document.querySelector(/#[\w-]+/.exec(fill)[0]).href.baseVal);
      return [getComputedStyle(base.firstChild).stopColor, stroke, color, fillRule];
    }),
  );
  assert.deepEqual(
    looks,
    colours.map((colour) => [colour, colour, colour, 'evenodd']),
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

test("an author's own page keeps its look, is saved with the library, and opens again as it was", async (t) => {
  const markup = `<!doctype html><html><head><style>.home { color: rgb(1, 2, 3) }</style></head><body class="home">
    <h1>Mine</h1><mc-trigger event="click" source="h1"><mc-effect to="x: 9"></mc-effect></mc-trigger></body></html>`;
  const { page, preview, press, after, choosing } = await editing(t, markup);
  assert.equal(await style(preview, 'h1', 'color'), 'rgb(1, 2, 3)');
  await press('Save');
  await page.getByText('A video needs a clip').waitFor();
  const [download] = await Promise.all([page.waitForEvent('download'), press('Save as HTML')]);
  const buffer = readFileSync(await download.path());
  assert.match(`${buffer}`, /<script defer src="motion-clip\/motion-clip.all.js"><\/script>\n<\/head>/);
  await after(() => press('New').then(() => page.getByRole('button', { name: 'Leaderboard' }).click()));
  assert.equal(await preview.locator('body').getAttribute('class'), null);
  assert.equal(await after(choosing('Open', { name: 'a.html', mimeType: 'text/html', buffer })), markup);
});

test('a link leaves the work that was kept until it is edited, and Undo brings that back', async (t) => {
  const { page, press, after, rested } = await editing(t, '<p>Mine</p>');
  const address = page.url().split('#')[0];
  async function visit(hash) {
    await page.goto('about:blank');
    await page.goto(address + hash);
    await page.locator('.layers li').first().waitFor();
    return rested();
  }
  assert.equal(await visit('#markup=<p>Linked</p>'), '<p>Linked</p>');
  assert.equal(await visit(''), '<p>Mine</p>');
  await visit('#markup=<p>Linked</p>');
  await page.getByText('Undo brings your earlier work back').waitFor();
  const edited = await after(() => press('Add').then(() => press('Text')));
  assert.equal(await after(() => press('Undo')), '<p>Linked</p>');
  assert.equal(await after(() => press('Undo')), '<p>Mine</p>');
  await after(() => press('Redo'));
  await after(() => press('Redo'));
  assert.equal(await visit(''), edited);
});
