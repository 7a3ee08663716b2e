import assert from 'node:assert/strict';
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { open, ready, style } from '../pages/browser.mjs';
import { crossing, folderWith } from './support.mjs';

const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"><circle r="7" fill="#f00"/></svg>';

describe('check', { concurrency: 2 }, () => {
  test('names the file and the line of each problem', async (t) => {
    const site = folderWith(t, {
      'good.html': crossing(),
      'page.html': `<!doctype html>\r\n<mc-clip><p>One</p>\r\n<mc-effect selector="p"\r\n  easing="bonce"></mc-effect></mc-clip>\r\n<mc-clip src="clips/part.html"></mc-clip>\r\n<img src="gone.png">\r\n<mc-effect></mc-effect>`,
      'clips/part.html': '<p>Two</p>\n<mc-effect selector="p" preset="fade-inn"></mc-effect>',
      'clip.json': JSON.stringify(
        { version: 1, kind: 'clip', scene: '<p>Three</p>', children: [{ kind: 'effect', selector: 'q' }] },
        null,
        1,
      ),
    });
    const { code, out } = await site.run('check good.html page.html clip.json');
    assert.equal(code, 1);
    assert.deepEqual(
      out.match(/^\S+(?=: )/gm),
      ['clips/part.html:2', 'page.html:4', 'page.html:6', 'page.html:7', 'clip.json:7'],
      out,
    );
    assert.match(out, /fade-inn.*Did you mean "fade-in"/);
    assert.deepEqual(await site.run('check good.html --json'), { code: 0, out: '[]\n', err: '' });
  });

  test("serves nothing outside the input's folder, unless --root says", async (t) => {
    const site = folderWith(t, {
      'dot.svg': DOT,
      'in/.hidden.svg': DOT,
      'in/a.html':
        ['../dot.svg', 'link.svg', '..%2fdot.svg', '.hidden.svg'].map((src) => `<img src="${src}">\n`).join('') +
        crossing(),
    });
    symlinkSync(join(site.folder, 'dot.svg'), join(site.folder, 'in/link.svg'));
    const failed = async (more) =>
      JSON.parse((await site.run(`check in/a.html --json${more}`)).out)
        .map(({ message }) => message.split(' ')[0])
        .sort();
    assert.deepEqual(await failed(''), ['/..%2fdot.svg', '/.hidden.svg', '/dot.svg', '/link.svg']);
    assert.deepEqual(await failed(' --root .'), ['/in/..%2fdot.svg', '/in/.hidden.svg']);
  });
});

describe('pack', { concurrency: 2 }, () => {
  test('a banner with a stage and presets is at most 65 kB gzipped, and plays from disk', async (t) => {
    const site = folderWith(t, {
      'a.html': crossing('<mc-effect selector="p" preset="fade-in" duration="1s"></mc-effect>'),
    });
    assert.match((await site.make('pack a.html -o out.html')).out, /kB gzipped/);
    const { length } = gzipSync(readFileSync(join(site.folder, 'out.html')));
    t.diagnostic(`${length} bytes gzipped`);
    assert.ok(length <= 65_000);
    const { page, complaints } = await open(t, pathToFileURL(join(site.folder, 'out.html')).href);
    await ready(page);
    await page.locator('mc-clip').evaluate((clip) => (clip.currentTime = 500));
    assert.deepEqual(
      [await style(page, 'p', 'translate'), await style(page, 'p', 'opacity'), complaints],
      ['50px', '0.5', []],
    );
  });

  test("a page's own script can seek in the packed file", async (t) => {
    const site = folderWith(t, {
      'a.html': `<!doctype html><mc-clip><p>One</p><mc-effect selector="p" to="x: 100"></mc-effect></mc-clip><script src="own.js"></script>`,
      'own.js': `window.halfway = () => document.querySelector('mc-clip').seek(250);`,
    });
    await site.make('pack a.html -o out.html');
    const { page, complaints } = await open(t, pathToFileURL(join(site.folder, 'out.html')).href);
    await ready(page);
    await page.evaluate(() => window.halfway());
    assert.deepEqual([await style(page, 'p', 'translate'), complaints], ['50px', []]);
  });

  test('styles, pictures, fonts and clip files go in the file', async (t) => {
    const site = folderWith(t, {
      'site/a.html': `<!doctype html><script type="module" src="dist/motion-clip.js"></script><link rel="stylesheet" href="css/a.css">
        <h1>Café</h1><img srcset="dot.svg 1x" alt=""><mc-clip src="clips/part.html" params="n: 3"></mc-clip>
        <button>Go</button><mc-trigger event="click" source="button"><mc-effect preset="count" options="to: 9" duration="0"></mc-effect></mc-trigger>`,
      'site/css/a.css': '@import "b.css"; h1 { font-family: Own; background: url(../dot.svg) }',
      'site/css/b.css': '@font-face { font-family: Own; src: url("own.woff2") } h1 { color: #008000 }',
      'site/css/own.woff2': readFileSync('node_modules/@fontsource/fira-mono/files/fira-mono-latin-400-normal.woff2'),
      'site/clips/part.html':
        '<img src="../dot.svg" alt=""><b>{{ params.n * 2 }}</b><mc-effect selector="b" split="chars" from="y: 9"></mc-effect>',
      'site/dot.svg': DOT,
    });
    assert.equal((await site.make('pack site/a.html -o out.html')).err, '');
    rmSync(join(site.folder, 'site'), { recursive: true });
    const { page, complaints } = await open(t, pathToFileURL(join(site.folder, 'out.html')).href);
    await ready(page);
    await page.getByRole('button').click();
    await page.getByRole('button', { name: '9' }).waitFor();
    assert.deepEqual(
      [
        await page.locator('img').evaluateAll((all) => all.map(({ naturalWidth }) => naturalWidth)),
        await page.evaluate(() => document.fonts.ready.then((fonts) => [...fonts].map(({ status }) => status))),
        await page.locator('h1, motion-char').allTextContents(),
        await style(page, 'h1', 'color'),
        complaints,
      ],
      [[7, 7], ['loaded'], ['Café', '6'], 'rgb(0, 128, 0)', []],
    );
  });
});

test("the README's picture is made from the README's example", () => {
  const [clip] = /<mc-clip>[^]*?<\/mc-clip>/.exec(readFileSync('README.md', 'utf8'));
  assert.ok(readFileSync('docs/example.html', 'utf8').includes(clip));
});
