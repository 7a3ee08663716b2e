import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ready } from '../pages/browser.mjs';
import { blocksOf, edit, site, visit } from './support.mjs';

const stored = readFileSync('test/released/post-version-1.html', 'utf8').trim();
const id = site.publish('admin', { post_content: stored });

test('a post with version 1 settings plays as it did', async (t) => {
  const { page } = await visit(t, `/?p=${id}`, { viewport: { width: 1280, height: 1400 } });
  await ready(page);
  const shows = async (text, property, pattern) =>
    page.waitForFunction(
      ([element, property, pattern]) => pattern.test(getComputedStyle(element)[property]),
      [await page.locator('.entry-content').getByText(text, { exact: true }).elementHandle(), property, pattern],
    );
  await shows('Slides', 'translate', /^70px/);
  await shows('Inside', 'scale', /^0.4/);
  await shows('world', 'translate', /^0px \d/);
  await shows('Clip', 'opacity', /^0.25$/);
  await page.getByText('Lifts').hover();
  await shows('Lifts', 'translate', /^0px -8px$/);
});

test('it opens in the editor with every block valid, and would be saved unchanged', async (t) => {
  const { page, canvas } = await edit(t, 'admin', `post.php?post=${id}&action=edit`);
  await canvas.locator('h2').waitFor();
  assert.deepEqual(
    (await blocksOf(page)).map(({ isValid }) => isValid),
    Array(5).fill(true),
  );
  const saved = await page.evaluate(() =>
    window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks()),
  );
  assert.equal(saved, stored);
});
