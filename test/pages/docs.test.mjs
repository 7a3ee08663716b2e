import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { open, ready, SCRIPT } from './browser.mjs';

for (const path of [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]) {
  const text = readFileSync(path, 'utf8');
  const examples = [...text.matchAll(/^```html\n([^]*?)^```/gm)].map(([, html]) =>
    html.replace(/<script type="module" src.*\n/, ''),
  );

  test(`${path} has working links, and its examples report no problem`, async (t) => {
    for (const [, link] of text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      assert.ok(existsSync(join(dirname(path), link)), `${link} is missing`);
    }
    for (const example of examples) {
      const { page, complaints } = await open(t, `<base href="/demo/">${SCRIPT}${example}`);
      await ready(page);
      assert.deepEqual(complaints, [], example);
      await page.close();
    }
  });
}
