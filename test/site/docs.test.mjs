import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { open, ready, SCRIPT } from '../pages/browser.mjs';
import { examplesIn, manual } from './examples.mjs';

for (const path of manual) {
  const text = readFileSync(path, 'utf8');

  test(`${path} has working links, and its examples report no problem`, async (t) => {
    for (const [, link] of text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      assert.ok(existsSync(join(dirname(path), link)), `${link} is missing`);
    }
    for (const example of examplesIn(path)) {
      const { page, complaints } = await open(t, `<base href="/demo/">${SCRIPT}${example}`);
      await ready(page);
      assert.deepEqual(complaints, [], example);
      await page.close();
    }
  });
}
