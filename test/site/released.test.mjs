import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { open } from '../pages/browser.mjs';

test('a released playground link opens with its markup, and plays', async (t) => {
  const { link, markup } = JSON.parse(readFileSync('test/released/playground-link.json', 'utf8'));
  const { page } = await open(t, `/_site/${link}`);
  const heading = page.frameLocator('iframe[title="Preview"]').getByRole('heading', { name: 'Größe & 100% #1' });
  const moved = await heading.evaluate(async (h1) => {
    await customElements.whenDefined('mc-clip');
    await h1.parentElement.seek(100);
    return getComputedStyle(h1).translate;
  });
  const lines = await page.getByRole('textbox', { name: 'Markup' }).locator('.cm-line').allTextContents();
  assert.deepEqual([lines.join('\n'), moved], [markup, '80px']);
});
