// Lottie's own sample files against its own frames, and recipes that need other libraries or two pages.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { open, origin, ready, SCRIPT, style } from './browser.mjs';

const FILES = '/node_modules/lottie-web/test/animations';

for (const name of ['adrock', 'bacon', 'banner', 'dalek', 'lights', 'ripple', 'starfish'])
  test(`${name}.json shows lottie-web's own frames, under default-src 'self'`, async (t) => {
    const { fr, w, h, ip, op } = JSON.parse(readFileSync(`.${FILES}/${name}.json`, 'utf8'));
    const viewport = { width: 300, height: Math.round((300 * h) / w) };
    const CSS = '<link rel="stylesheet" href="/test/data/whole-page.css">';
    // Some letters come in a random order.
    const prepare = (page) => page.addInitScript(() => (Math.random = () => 0.5));
    const ours = await open(
      t,
      `${CSS}${SCRIPT}<mc-clip><div></div><mc-effect selector="div" preset="lottie" options="src: ${FILES}/${name}.json"></mc-effect></mc-clip>`,
      {
        viewport,
        prepare,
        headers: { 'content-security-policy': "default-src 'self'; img-src 'self' data:" },
      },
    );
    const theirs = await open(
      t,
      `${CSS}<div></div><script src="/node_modules/lottie-web/build/player/lottie_light.min.js"></script>`,
      { viewport, prepare },
    );
    await theirs.page.evaluate(async (path) => {
      window.item = window.lottie.loadAnimation({ container: document.querySelector('div'), path, autoplay: false });
      await new Promise((loaded) => window.item.addEventListener('DOMLoaded', loaded));
    }, `${FILES}/${name}.json`);
    await ready(ours.page);
    const pictures = new Set();
    for (const frame of [0.8, 0.2, 0.5].map((part) => Math.floor((op - ip) * part) + 0.5)) {
      await ours.page.locator('mc-clip').evaluate((clip, time) => clip.seek(time), (frame / fr) * 1000);
      await theirs.page.evaluate((at) => window.item.goToAndStop(at, true), frame);
      const [own, other] = await Promise.all(
        [ours, theirs].map(async ({ page }) => (await page.screenshot()).toString('base64')),
      );
      pictures.add(own);
      assert.ok((await ours.page.evaluate(difference, [own, other])) < 0.002, `frame ${frame}`);
    }
    // These two move by expressions alone.
    if (/lights|ripple/.test(name)) assert.match(`${ours.complaints}`, /plays without its expressions/);
    else assert.ok(pictures.size > 1);
    assert.deepEqual(
      ours.complaints.filter((text) => !text.includes('plays without its')),
      [],
    );
  });

/** Runs in the page: the part of two pictures' values that differ visibly. */
async function difference(pictures) {
  const [a, b] = await Promise.all(
    pictures.map(async (text) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      return context.getImageData(0, 0, bitmap.width, bitmap.height).data;
    }),
  );
  return a.filter((value, index) => Math.abs(value - b[index]) > 24).length / a.length;
}

test('Lenis drives a scroll clip exactly', async (t) => {
  const [, recipe] = /```js\n(import Lenis[^]*?)```/.exec(readFileSync('docs/scrolling.md', 'utf8'));
  const { page, complaints } = await open(
    t,
    `<script type="importmap">{"imports":{"lenis":"/node_modules/lenis/dist/lenis.mjs"}}</script>${SCRIPT}<script type="module">${recipe}</script>
    <body style="margin: 0; height: 1600px"><mc-clip><p>Text</p><mc-effect selector="p" to="x: 1000"></mc-effect><mc-trigger event="scroll" source="window"></mc-trigger></mc-clip>`,
    { viewport: { width: 2000, height: 600 } },
  );
  await ready(page);
  await page.mouse.wheel(0, 400);
  await page.waitForFunction(() => scrollY > 0 && scrollY < 390);
  await page.waitForFunction(
    () =>
      scrollY === 400 &&
      Math.abs(
        parseFloat(getComputedStyle(document.querySelector('p')).translate) -
          scrollY * (1000 / (document.documentElement.scrollHeight - innerHeight)),
      ) < 1,
  );
  assert.deepEqual(complaints, []);
});

test('rows that htmx replaces glide to their places', async (t) => {
  const rows = (...ids) => ids.map((id) => `<li id="${id}">Row ${id}</li>`).join('');
  const { page, complaints } = await open(
    t,
    `${SCRIPT}<script src="/node_modules/htmx.org/dist/htmx.js"></script><button hx-get="/rows" hx-target="ul" hx-swap="outerHTML">Sort</button>
    <mc-layout selector="li" duration="1000s"><ul>${rows('a', 'b')}</ul></mc-layout>`,
    { prepare: (fresh) => fresh.route('**/rows', (route) => route.fulfill({ body: `<ul>${rows('b', 'a')}</ul>` })) },
  );
  await ready(page);
  const before = await page.locator('#a').boundingBox();
  await page.click('button');
  await page.waitForSelector('ul:not([class*=htmx]) #b + #a');
  assert.ok(Math.abs((await page.locator('#a').boundingBox()).y - before.y) < 1);
  assert.deepEqual(complaints, []);
});

test('a view transition carries a picture to the next page, whose entrance plays with it', async (t) => {
  const [, css] = /```css\n(@media[^]*?)```/.exec(readFileSync('docs/scrolling.md', 'utf8'));
  const head = `<!doctype html><link rel="icon" href="/demo/icon.svg"><link rel="stylesheet" href="/dist/motion-clip.css"><style>${css}::view-transition-group(*) { animation-duration: 100s }</style>${SCRIPT}`;
  const second = `${head}<img class="cover" src="/demo/icon.svg" width="300"><h1 data-mc-enter="fade-in" style="--mc-duration: 100s">Next</h1>`;
  const { page, complaints } = await open(
    t,
    `${head}<a href="${origin}/second.html"><img class="cover" src="/demo/icon.svg" width="50"></a>`,
    {
      prepare: (fresh) =>
        fresh.route('**/second.html', (route) => route.fulfill({ contentType: 'text/html', body: second })),
    },
  );
  await page.click('a');
  await page.waitForFunction(() =>
    document.getAnimations().some(({ effect }) => effect.pseudoElement === '::view-transition-group(cover)'),
  );
  assert.deepEqual([(await style(page, 'h1', 'opacity')) < 0.5, complaints], [true, []]);
});
