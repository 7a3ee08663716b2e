import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { serve } from '../../tools/server.mjs';
import { open, ready } from '../pages/browser.mjs';
import { SITE } from './built.mjs';

test('the home page has no script but the library, and reads whole without that', async (t) => {
  const { page } = await open(t, `${SITE}/index.html`, {
    prepare: (fresh) => fresh.route('**/*.js', (route) => route.abort()),
  });
  assert.deepEqual(await page.evaluate(() => [...document.scripts].map((script) => script.getAttribute('src'))), [
    './dist/motion-clip.js',
  ]);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('main :is(h1, h2, h3, a)')].every((one) =>
      one.checkVisibility({ opacityProperty: true, visibilityProperty: true }),
    ),
  );
});

test('its download plays from disk, and from a server with the script tag that it shows', async (t) => {
  const { page: home } = await open(t, `${SITE}/index.html`);
  const scriptTag = await home.locator('.script-tag code').textContent();
  const [download] = await Promise.all([
    home.waitForEvent('download'),
    home.getByRole('link', { name: 'Download' }).first().click(),
  ]);
  const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(await download.path())))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  const starter = readFileSync(join(folder, 'index.html'), 'utf8');
  writeFileSync(join(folder, 'served.html'), starter.replace(/<script defer.*/, scriptTag));
  const server = await serve(0, folder);
  t.after(server.close);
  for (const address of [pathToFileURL(join(folder, 'index.html')).href, `${server.origin}/served.html`]) {
    const { page, complaints } = await open(t, address);
    await ready(page);
    await page.getByRole('slider').waitFor();
    assert.deepEqual([await page.locator('mc-clip').evaluate((clip) => clip.duration), complaints], [1600, []]);
  }
});
