import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { open, ready, style } from '../pages/browser.mjs';
import { card, crossing, folderWith, SQUARE } from './support.mjs';

describe('pack, with values and as an ad', { concurrency: 2 }, () => {
  test('each row is a file, with the picture that it names', async (t) => {
    const site = folderWith(t, {
      'in/a.html': card(
        '<b>{{ params.name }}</b><img src="{{ params.logo }}"><p style="background: url({{ params.logo }})">.</p>',
        'name: x',
      ),
      'in/logo.svg': SQUARE,
      'd.csv': 'name,logo\n"<i>""A"";",logo.svg\n',
    });
    assert.equal((await site.make('pack in/a.html --data d.csv -o {row}.html')).err, '');
    rmSync(join(site.folder, 'in'), { recursive: true });
    const { page, complaints } = await open(t, pathToFileURL(join(site.folder, '1.html')).href);
    await ready(page);
    const width = await page.locator('img').evaluate((image) => image.decode().then(() => image.naturalWidth));
    assert.deepEqual([await page.locator('b').textContent(), width, complaints], ['<i>"A";', 64, []]);
    assert.match(await style(page, 'p', 'background-image'), /^url\("data:image\/svg/);
  });

  test('every kind of file that a page names goes in', async (t) => {
    const site = folderWith(t, {
      'in/a.html': `<!doctype html><object data="a.svg"></object><iframe src="inner.html"></iframe><a download href="a.svg">Get</a>
        <p style="background: image-set('a.svg' 1x)">A</p><svg><use href="sprite.svg#dot"/></svg>
        <script type="module">import { word } from './one.js'; document.title = word;</script>
        <mc-clip autoplay><img src="a.svg"><mc-effect selector="img" to="x: 9"></mc-effect></mc-clip>`,
      'in/inner.html': '<!doctype html><img src="a.svg">',
      'in/one.js': 'export { word } from "./two.js";',
      'in/two.js': 'export const word = "Both";',
      'in/sprite.svg': '<svg xmlns="http://www.w3.org/2000/svg"><circle id="dot" r="9"/></svg>',
      'in/a.svg': SQUARE,
    });
    assert.equal((await site.make('pack in/a.html -o out.html')).err, '');
    const { page, complaints } = await open(t, pathToFileURL(join(site.folder, 'out.html')).href);
    await ready(page);
    await page.waitForFunction(() => document.querySelector('mc-clip img').naturalWidth === 64);
    const drawn = await page.locator('use').evaluate((use) => use.getBBox().width);
    assert.deepEqual([await page.title(), drawn, complaints], ['Both', 18, []]);
  });

  test("a zip has index.html with the ad's size, its click tag, and files whose addresses are made up", async (t) => {
    const site = folderWith(t, {
      'a.html': card(
        '<img src="logos/{{ params.id }}.svg"><mc-effect selector="img" from="x: 9"></mc-effect>',
        'id: 1',
      ).replace('<mc-clip', '$& autoplay loop'),
      'logos/2.svg': SQUARE,
      'fluid.html': crossing('', ''),
    });
    const { err } = await site.make('pack a.html --params id:2 --click-tag https://example.com/?a=$& -o ad.zip');
    assert.match(err, /^Most networks refuse an ad that moves for over 30 s.*\n$/);
    const files = unzipSync(readFileSync(join(site.folder, 'ad.zip')));
    assert.deepEqual(Object.keys(files).sort(), ['index.html', 'logos/2.svg']);
    const html = strFromU8(files['index.html']);
    assert.ok(html.includes('<meta name="ad.size" content="width=64,height=64">'));
    const { page } = await open(t, html, { viewport: { width: 64, height: 64 } });
    await page.evaluate(() => (window.open = (address) => (document.title = address)));
    await page.mouse.click(30, 30);
    await page.waitForFunction(() => document.title === 'https://example.com/?a=$&');
    assert.match((await site.run('pack fluid.html -o b.zip')).err, /An ad needs a size/);
  });
});
