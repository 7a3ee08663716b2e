import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { open, ready, SCRIPT, style } from './browser.mjs';

const font = readFileSync('node_modules/@fontsource/fira-mono/files/fira-mono-latin-400-normal.woff2');
const face = (address) => `@font-face { font-family: Guest; src: url(${address}) }`;
const scene = (css = '') => `<template><style>${css} b { font: 100px Guest, serif }</style><b>iiii</b></template>`;

const serve = (isSlow) => async (page) => {
  await page.route('**/type/sheet.css*', (route) =>
    route.fulfill({ contentType: 'text/css', body: `${face('guest.woff2')} body, b { opacity: 0.5 }` }),
  );
  await page.route('**/type/guest.woff2', (route) => isSlow || route.fulfill({ body: font }));
};
const width = async (page) => Math.round((await page.locator('b').boundingBox()).width);

for (const [name, clip] of Object.entries({
  'the fonts attribute': `<mc-clip fonts="/type/sheet.css?weights=400,700">${scene()}</mc-clip>`,
  "a scene's own rule": `<mc-clip>${scene(face('/type/guest.woff2'))}</mc-clip>`,
})) {
  test(`a font from ${name} is shown once the clip is ready, and leaves with it`, async (t) => {
    const { page, complaints } = await open(t, SCRIPT + clip, { prepare: serve(false) });
    await ready(page);
    assert.deepEqual([await width(page), await style(page, 'body', 'opacity'), complaints], [240, '1', []]);
    await page.locator('mc-clip').evaluate((element) => element.remove());
    assert.equal(await page.evaluate(() => document.adoptedStyleSheets.length), 0);
  });
}

test('a font that never comes does not hold the clip up', { timeout: 15_000 }, async (t) => {
  const { page } = await open(t, SCRIPT, { prepare: serve(true) });
  await page.evaluate(
    (html) => (document.body.innerHTML = html),
    `<mc-clip fonts="/type/sheet.css">${scene()}</mc-clip>`,
  );
  await ready(page);
  assert.ok((await width(page)) < 200);
});
