import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { axe, open, ready, SCRIPT, style } from '../pages/browser.mjs';
import { drag, openPlayground } from './playground.mjs';

const MARKUP = `<style>p { color: teal }</style>
<mc-clip><p>Text</p>

<mc-effect selector="mc-clip > p, p" to="x: 100" duration="1000"></mc-effect>
<mc-effect selector="p" at="1500" to="opacity: 0.5"></mc-effect></mc-clip>`;

test(
  'an author types, fixes a problem, drags bars, picks an easing, shares and exports',
  { timeout: 90_000 },
  async (t) => {
    const { page, preview, editor, shows, copied } = await openPlayground(t, MARKUP);
    const problems = page.locator('#problems button');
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

    await lasts(2000);
    await preview.locator('.bar').last().click();
    await page.getByRole('button', { name: 'Easings' }).click();
    assert.deepEqual(await axe(page), []);
    await page.getByRole('button', { name: 'easeOutBounce', exact: true }).click();
    await shows(/easing="easeOutBounce"/);

    const [snippet, link] = [await copied('Copy for a CMS'), await copied('Copy link')];
    assert.match(
      snippet,
      /^<div><mc-clip><p style="color: teal">[^\n]*selector="mc-clip &gt; p, p"[^\n]*data-to="x: 100"[^\n]*<\/div>$/,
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

test('quick presses on a bar all count, and the bar keeps the focus over each new preview', async (t) => {
  const { page, preview, shows } = await openPlayground(t, MARKUP + MARKUP.replace('x: 100', 'y: 100'));
  const bar = preview.locator('mc-clip').nth(1).locator('.bar').first();
  const atOf = async () => Number(await preview.locator('[to="y: 100"]').getAttribute('at'));
  const rendered = async () => {
    await preview.locator('mc-clip.old').first().waitFor({ state: 'detached' });
    await bar.and(preview.locator(':focus')).waitFor();
  };
  const markOld = () =>
    preview
      .locator('mc-clip')
      .first()
      .evaluate((clip) => clip.classList.add('old'));
  await bar.focus();
  await markOld();
  await page.keyboard.press('ArrowRight');
  await rendered();
  const step = await atOf();
  assert.ok(step > 0);

  // Pauses on either side of the playground's own make presses cross a new preview.
  const pauses = [0, 0, 0, 190, 200, 205, 210, 220, 0];
  for (const pause of pauses) {
    await page.keyboard.press('ArrowRight');
    await page.waitForTimeout(pause);
  }
  await page.keyboard.press('Shift+ArrowLeft');
  await shows(`to="y: 100" duration="${1000 - step}" at="${step * (pauses.length + 1)}"`);
  await shows('to="x: 100" duration="1000">');
  await bar.and(preview.locator(':focus')).waitFor();
});

test('a new preview leaves the focus in the editor', async (t) => {
  const { page, preview, editor } = await openPlayground(t, MARKUP);
  await preview.locator('.bar').first().focus();
  await editor.click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('More');
  await preview.getByText('More').waitFor();
  await page.waitForTimeout(300);
  assert.ok(await editor.evaluate((element) => element === document.activeElement));
});

test('an example is one edit, which Undo, the keyboard and Back each take back', async (t) => {
  const { page, preview, editor, press, shows, complaints } = await openPlayground(t, MARKUP);
  const undoByKey = () => editor.press('Control+z');
  for (const undo of [() => press('Undo'), undoByKey, () => page.goBack()]) {
    await press('Examples');
    await page.getByRole('heading', { name: 'Start here' }).waitFor();
    await page.getByRole('button', { name: 'Accordion' }).click();
    await preview.locator('details').first().waitFor();
    assert.match(await page.locator('.outcome [role=status]').textContent(), /Accordion.*Undo/);
    await undo();
    await shows(/^<style>p { color: teal }.*<\/mc-clip>$/);
    await preview.getByText('Text', { exact: true }).waitFor();
  }
  assert.deepEqual(complaints, []);
});

test('each example opens with no problem', async (t) => {
  const { page, text, complaints } = await openPlayground(t);
  for (const { name, markup } of JSON.parse(readFileSync('_site/assets/examples.json', 'utf8'))) {
    await page.evaluate((opened) => {
      location.hash = `markup=${encodeURIComponent(opened)}`;
      const app = document.querySelector('playground-preview');
      return new Promise((resolve) =>
        addEventListener('hashchange', () => app.addEventListener('problems-found', resolve)),
      );
    }, markup);
    assert.deepEqual([await text(), await page.locator('#problems button').allTextContents()], [markup, []], name);
  }
  assert.deepEqual(complaints, []);
});

test('a list that does not load is reported', async (t) => {
  const prepare = (page) => page.route('**/examples.json', (route) => route.fulfill({ status: 404 }));
  const { page, press } = await openPlayground(t, MARKUP, { prepare });
  await press('Examples');
  await page.getByText('That did not work: examples.json answered 404.').waitFor();
});

test('work that an earlier release stored opens', async (t) => {
  const prepare = (page) =>
    page.addInitScript(() => window === top && localStorage.setItem('motion-clip playground', '<p>Kept</p>'));
  await (await openPlayground(t, undefined, { prepare })).preview.getByText('Kept').waitFor();
});

test('a wrapped line keeps its indent', async (t) => {
  const { page } = await openPlayground(t, `      ${'word '.repeat(60)}`);
  const [first, ...rest] = await page.locator('.cm-line').evaluate((line) => {
    const range = document.createRange();
    range.selectNodeContents(line);
    range.setStart(line.firstChild, 6);
    return [...range.getClientRects()].map(({ left }) => left);
  });
  assert.ok(rest.length && rest.every((left) => left > first), `${first}, then ${rest}`);
});

for (const colorScheme of ['light', 'dark']) {
  test(`a ${colorScheme} phone shows the preview first, does not overflow, and passes axe`, async (t) => {
    const viewport = { width: 390, height: 844 };
    const { page, editor, press } = await openPlayground(t, undefined, {
      viewport,
      colorScheme,
      reducedMotion: 'reduce',
    });
    assert.ok((await page.locator('iframe').boundingBox()).y < (await editor.boundingBox()).y);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
    assert.deepEqual(await axe(page), []);
    for (const picker of ['Examples', 'Presets']) {
      await press(picker);
      const dialog = page.getByRole('dialog', { name: picker });
      assert.ok(await dialog.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
      assert.deepEqual(await axe(page), []);
      await press('Close');
    }
  });
}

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
