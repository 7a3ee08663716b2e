import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { open, ready, SCRIPT, style } from './browser.mjs';

const fade = (attributes = '', values = 'opacity: 0') =>
  `<mc-clip autoplay ${attributes}><p>Text</p><mc-effect selector="p" from="${values}" duration="60s"></mc-effect></mc-clip>`;

test('the package imports in bare Node', async () => {
  assert.equal(typeof (await import('motion-clip')).McClip, 'function');
});

test('motion-clip.all.js animates a page that is opened from disk', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
  t.after(() => rmSync(folder, { recursive: true }));
  copyFileSync('dist/motion-clip.all.js', join(folder, 'all.js'));
  writeFileSync(join(folder, 'page.html'), `<script src="all.js"></script>${fade('', 'opacity: 0; scaleX: 0')}`);
  const { page, complaints } = await open(t, pathToFileURL(join(folder, 'page.html')).href);
  await ready(page);
  assert.deepEqual(complaints, []);
  assert.ok((await style(page, 'p', 'opacity')) < 0.2);
});

test('a chunk that fails to load is reported, and hides nothing', async (t) => {
  const prepare = (page) => page.route('**/svg.js', (route) => route.abort());
  const { page, complaints } = await open(t, SCRIPT + fade('', 'opacity: 0; draw: 0'), { prepare });
  await ready(page);
  assert.match(complaints.join(), /the code for svg did not load.*Failed to fetch/);
  assert.equal(await style(page, 'p', 'opacity'), '1');
});

test('under reduced motion a clip jumps to its end, unless it says motion="always"', async (t) => {
  for (const [attributes, isShown] of [
    ['', true],
    ['motion="always"', false],
  ]) {
    const { page } = await open(t, SCRIPT + fade(attributes), { reducedMotion: 'reduce' });
    await ready(page);
    assert.equal((await style(page, 'p', 'opacity')) === '1', isShown);
  }
});

test('a clip inside a board is part of its timeline when the script comes after the markup', async (t) => {
  const { page } = await open(
    t,
    `${SCRIPT}<mc-geom-board><mc-clip at="500"><p>Caption</p><mc-effect selector="p" from="opacity: 0" duration="1s"></mc-effect></mc-clip></mc-geom-board>`,
  );
  await ready(page);
  assert.equal(await page.evaluate(() => document.querySelector('mc-geom-board').duration), 1500);
});

const STEPS = '<mc-clip><p>Text</p><mc-step><mc-effect selector="p" preset="mine"></mc-effect></mc-step></mc-clip>';

for (const [what, scripts] of [
  ['under a query', ['motion-clip.js?ver=2']],
  ['twice, under two queries', ['motion-clip.js?ver=1', 'motion-clip.js?ver=2']],
]) {
  test(`the script works ${what}, and its chunks and the script API share its core`, async (t) => {
    const tags = scripts.map((name) => `<script type="module" src="/dist/${name}"></script>`);
    const { page, loaded } = await open(t, tags.join('') + STEPS);
    await ready(page);
    assert.equal(loaded.filter((response) => response.url().includes('motion-clip.js')).length, scripts.length);
    const outcome = await page.locator('mc-clip').evaluate(async (clip) => {
      const { definePreset, McClip } = await import('/dist/script.js');
      definePreset('mine', { generateKeyframes: () => ({ forwardFrames: { opacity: [1, 0.5] } }) });
      await clip.ready;
      const step = new Promise((resolve) => clip.addEventListener('mc-step', ({ detail }) => resolve(detail.index)));
      clip.finish();
      return [clip instanceof McClip, clip.problems.length, await step];
    });
    assert.deepEqual([outcome, await style(page, 'p', 'opacity')], [[true, 0, 0], '0.5']);
  });
}

test('a clip keeps its picture while an effect that was added waits for its feature', async (t) => {
  let held;
  const prepare = (page) => page.route('**/svg.js', (route) => (held = route));
  const markup =
    '<mc-clip><p>Text</p><svg><path d="M0 0H9"/></svg><mc-effect selector="p" from="opacity: 0.25"></mc-effect></mc-clip>';
  const { page } = await open(t, SCRIPT + markup, { prepare });
  await ready(page);
  const asked = page.waitForRequest('**/svg.js');
  await page
    .locator('mc-clip')
    .evaluate((clip) => clip.insertAdjacentHTML('beforeend', '<mc-effect selector="path" from="draw: 0"></mc-effect>'));
  await asked;
  assert.deepEqual(
    [await style(page, 'p', 'opacity'), await style(page, 'path', 'stroke-dasharray')],
    ['0.25', 'none'],
  );
  await held.continue();
  await ready(page);
  assert.notEqual(await style(page, 'path', 'stroke-dasharray'), 'none');
});

test("a click that comes while its reaction's feature is loading is not lost", async (t) => {
  let arrive;
  const clicked = new Promise((resolve) => (arrive = resolve));
  const prepare = (page) => page.route('**/chunks/**', (route) => clicked.then(() => route.continue()));
  const trigger =
    '<mc-trigger event="click" source="p"><mc-effect to="opacity: @expression(1 / 2)" duration="0"></mc-effect></mc-trigger>';
  const { page } = await open(t, `${SCRIPT}<p>Text</p>${trigger}`, { prepare });
  await page.click('p');
  arrive();
  await ready(page);
  await page.waitForFunction(() => getComputedStyle(document.querySelector('p')).opacity === '0.5');
});

test('a preset that a later script defines is not reported as unknown', async (t) => {
  const prepare = (page) => page.route('**/script.js', (route) => setTimeout(() => route.continue(), 400));
  const define = `<script type="module">import { definePreset } from '/dist/script.js';
    definePreset('mine', { generateKeyframes: () => ({ forwardFrames: { opacity: [0.5, 1] } }) });</script>`;
  const { page, complaints } = await open(
    t,
    `${SCRIPT}${define}<mc-clip><p>Text</p><mc-effect selector="p" preset="mine"></mc-effect></mc-clip>`,
    { prepare },
  );
  await ready(page);
  assert.deepEqual([complaints, await style(page, 'p', 'opacity')], [[], '0.5']);
});
