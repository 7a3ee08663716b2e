import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { axe, open, ready, SCRIPT, style } from '../pages/browser.mjs';

const MARKUP = `<style>p { color: teal }</style>
<mc-clip><p>Text</p>

<mc-effect selector="mc-clip > p, p" to="x: 100" duration="1000"></mc-effect>
<mc-effect selector="p" at="1500" to="opacity: 0.5"></mc-effect></mc-clip>`;

async function drag(page, locator, distance) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + distance, y + height / 2, { steps: 3 });
  await page.mouse.up();
}

test(
  'an author types, fixes a problem, drags bars, picks an easing, shares and exports',
  { timeout: 90_000 },
  async (t) => {
    const { page } = await open(t, `/demo/playground.html#markup=${encodeURIComponent(MARKUP)}`, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const preview = page.frameLocator('iframe');
    const [editor, problems] = [page.getByRole('textbox', { name: 'Markup' }), page.locator('#problems button')];
    const shows = (pattern) => editor.filter({ hasText: pattern }).waitFor();
    const lasts = async (duration) => {
      await preview.locator(`.inspector input[max="${duration}"]`).waitFor({ state: 'attached' });
      await page.waitForTimeout(500);
    };
    await lasts(2000);
    await preview.getByRole('slider', { name: 'Playhead' }).fill('500');

    await editor.click();
    await page.keyboard.press('Control+End');
    for (let count = 0; count < '></mc-effect></mc-clip>'.length; count++) await page.keyboard.press('ArrowLeft');
    await page.keyboard.type(' hiat');
    await page.getByRole('option', { name: 'hiatus' }).click();
    await page.keyboard.insertText('="soon"');
    assert.match(await problems.filter({ hasText: 'soon' }).textContent(), /^Line 5: <mc-effect hiatus="soon">/);
    await problems.click();
    await page.keyboard.press('Delete');
    await problems.waitFor({ state: 'detached' });
    await lasts(2000);
    assert.equal(await style(preview, 'p', 'translate'), '50px');

    const { width } = await preview.locator('.track').first().boundingBox();
    await drag(page, preview.locator('.bar').first(), width / 10);
    await shows(/duration="1000" at="200"/);
    await lasts(2000);
    await drag(page, preview.locator('.edge').first(), -width / 4);
    await shows(/duration="500" at="200"/);

    await page.getByRole('button', { name: 'Easings' }).click();
    assert.deepEqual(await axe(page), []);
    await page.getByRole('button', { name: 'easeOutBounce', exact: true }).click();
    await shows(/easing="easeOutBounce"/);

    const copied = async (name) => (
      await page.getByRole('button', { name }).click(),
      page.evaluate(() => navigator.clipboard.readText())
    );
    const [snippet, link] = [await copied('Copy for a CMS'), await copied('Copy link')];
    assert.match(
      snippet,
      /^<div><mc-clip><p style="color: teal;">[^\n]*selector="mc-clip &gt; p, p"[^\n]*data-to="x: 100"[^\n]*<\/div>$/,
    );
    await page.goto(link.split('#')[0]);
    await shows(/duration="500" at="200"/);
    await (await open(t, link)).page.getByText('easeOutBounce').waitFor();

    const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download page' }).click(),
    ]);
    await download.saveAs(join(folder, 'animation.html'));
    for (const address of [pathToFileURL(join(folder, 'animation.html')).href, SCRIPT + snippet]) {
      const exported = await open(t, address);
      await ready(exported.page);
      await exported.page.locator('mc-clip').evaluate((clip) => (clip.currentTime = 450));
      assert.deepEqual([await style(exported.page, 'p', 'translate'), exported.complaints], ['50px', []]);
    }
  },
);

test("a clip with debug draws a row for each tag, a bar for each target, and outlines a row's targets", async (t) => {
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip debug><p>One</p><p>Two</p><mc-step name="first"><mc-effect selector="p" to="x: 9" delay="@stagger(0, 500)"></mc-effect></mc-step></mc-clip>`,
  );
  await page.locator('.line.effect').hover();
  assert.deepEqual(await page.locator('.line span').allTextContents(), ['step first', 'p x']);
  const [first, second] = await Promise.all(
    (await page.locator('.line.effect i').all()).map((bar) => bar.boundingBox()),
  );
  assert.ok(Math.abs(first.x + first.width - second.x) < 1);
  assert.equal(await style(page, 'p', 'outline-style'), 'solid');
  await page.mouse.move(0, 0);
  assert.equal(await style(page, 'p', 'outline-style'), 'none');
});
