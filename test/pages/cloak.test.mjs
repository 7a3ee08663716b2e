import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { open, origin, SCRIPT, style } from './browser.mjs';

const CSS = `<link rel="stylesheet" href="${origin}/dist/motion-clip.css">`;
const reveal = (source, effect = 'from="opacity: 0"') =>
  `<mc-trigger event="view" source="${source}"><mc-effect ${effect} duration="50"></mc-effect></mc-trigger>`;
const shows = (page, selector, opacity = '1') =>
  page.waitForFunction(
    ([css, value]) => getComputedStyle(document.querySelector(css)).opacity === value,
    [selector, opacity],
    { timeout: 1500 },
  );

test('cloaked content does not paint before its trigger is parsed', async (t) => {
  let finish;
  const server = createServer((_request, response) => {
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .write(`<!doctype html><link rel="icon" href="data:,">${CSS}<p data-mc-cloak>Text</p>`);
    finish = () => response.end(`${reveal('p')}<script src="${origin}/dist/motion-clip.all.js"></script>`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  let early;
  const prepare = (page) =>
    void page
      .waitForFunction(() => document.styleSheets.length && document.querySelector('p'), null, { polling: 20 })
      .then(async () => {
        early = await style(page, 'p', 'opacity');
        finish();
      });
  const { page } = await open(t, `http://127.0.0.1:${server.address().port}/`, { prepare });
  await shows(page, 'p');
  assert.equal(early, '0');
});

test('each cloaked element shows on its own, and a later tag hides none again', async (t) => {
  const prepare = (page) => page.route('**/chunks/**', () => {});
  const slow = (source) => reveal(source, 'from="x: @expression(1)"');
  const { page } = await open(
    t,
    `${CSS}${SCRIPT}<p id="a" data-mc-cloak style="opacity: 0.5">A</p><p id="b" data-mc-cloak>B</p><p id="c" data-mc-cloak>C</p>
    ${reveal('#a', 'preset="fade-in"')}${slow('#b')}`,
    { prepare },
  );
  await Promise.all([shows(page, '#a', '0.5'), shows(page, '#c')]);
  assert.equal(await page.locator('#b').getAttribute('data-mc-cloak'), '');
  const later = await page.evaluate((tag) => {
    document.body.insertAdjacentHTML('beforeend', `${tag}<p id="d" data-mc-cloak>D</p>`);
    return ['#a', '#c', '#d'].map((id) => getComputedStyle(document.querySelector(id)).opacity);
  }, slow('#b'));
  assert.deepEqual(later, ['0.5', '1', '0']);
  await shows(page, '#d');
});

test('a clip plays and shows without waiting for its player', async (t) => {
  const prepare = (page) => page.route('**/player.js', () => {});
  const clip =
    '<mc-clip autoplay controls><p>Text</p><mc-effect selector="p" to="opacity: 0.5" duration="50"></mc-effect></mc-clip>';
  const { page } = await open(t, CSS + SCRIPT + clip, { prepare });
  await Promise.all([shows(page, 'p', '0.5'), shows(page, 'mc-clip')]);
});

test('with the stylesheet, tags take no place in a grid before the script arrives', async (t) => {
  const { page } = await open(
    t,
    `<link rel="stylesheet" href="/dist/motion-clip.css"><div style="display: grid; grid-template-columns: 100px 100px">
    <mc-trigger event="view" source="p"><mc-effect preset="fade-in"></mc-effect></mc-trigger><p>First</p></div>`,
  );
  assert.equal((await page.locator('p').boundingBox()).x, 8);
});
