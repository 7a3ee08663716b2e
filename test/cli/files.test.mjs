import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { open, ready } from '../pages/browser.mjs';
import { assertNear, BLUE, card, crossing, folderWith, pixelsOf, RED } from './support.mjs';

const film = (src) =>
  `<mc-clip width="64" height="64"><video src="${src}" width="64"></video><mc-effect selector="video" preset="media"></mc-effect></mc-clip>`;

describe('media', { concurrency: 2 }, () => {
  test("a phone's HEVC video is converted for a render, and reported by check", async (t) => {
    const site = folderWith(t, { 'a.html': film('phone.mov') });
    site.ffmpeg(
      '-f lavfi -i color=red:s=64x64:r=10:d=1,negate=enable=gte(t\\,0.5) -f lavfi -i sine=d=1 -c:v libx265 -x265-params log-level=none -pix_fmt yuv420p10le -tag:v hvc1 phone.mov',
    );
    await site.make('render a.html --fps 10 -o f/');
    assertNear(site.colourOf('f/0005.png'), [255, 0, 0], 30);
    assertNear(site.colourOf('f/0006.png'), [0, 255, 255], 30);
    assert.match((await site.run('check a.html')).out, /phone\.mov is not a video that the browser can decode/);
  });

  test('sound that starts late in its file is heard late', async (t) => {
    const site = folderWith(t, { 'a.html': film('v.webm') });
    site.ffmpeg(
      '-f lavfi -i color=red:s=64x64:r=10:d=2 -itsoffset 1 -f lavfi -i sine=d=1 -c:v libvpx -c:a libopus v.webm',
    );
    await site.make('render a.html --fps 2 -o a.mov');
    const bytes = site.ffmpeg('-i a.mov -vn -ac 1 -ar 1000 -f s16le -');
    const heard = Array.from({ length: bytes.length / 2 }, (_, at) => Math.abs(bytes.readInt16LE(at * 2)) > 300);
    assertNear([heard.indexOf(true)], [1000], 40);
  });

  test('a Lottie file and an image sequence render, and pack into a file that shows the same', async (t) => {
    const files = ['sound.json', 'speaker-01.svg', 'speaker-02.svg', 'speaker-03.svg'];
    const site = folderWith(t, {
      ...Object.fromEntries(files.map((name) => [`in/${name}`, readFileSync(`demo/pictures/${name}`)])),
      'in/a.html': `<mc-clip width="200" height="100"><div style="display: flex"><p style="margin: 0; width: 100px"></p><img src="speaker-01.svg" width="100"></div>
        <mc-effect selector="p" preset="lottie" options="src: sound.json"></mc-effect>
        <mc-effect selector="img" preset="frames" options="count: 3; fps: 1"></mc-effect></mc-clip>`,
    });
    await site.make('render in/a.html --fps 1 -o %d.png');
    const [first, , last] = site.framesOf('%d.png');
    const differs = (from) =>
      Array.from({ length: 10_000 }, (_, at) => [from + (at % 100), Math.floor(at / 100)]).some(
        (place) => `${first.at(...place)}` !== `${last.at(...place)}`,
      );
    assert.deepEqual([differs(0), differs(100)], [true, true]);
    assert.equal((await site.make('pack in/a.html -o out.html')).err, '');
    const { page, complaints } = await open(t, pathToFileURL(join(site.folder, 'out.html')).href, {
      viewport: { width: 200, height: 100 },
    });
    await ready(page);
    const firstPicture = await page.locator('img').getAttribute('src');
    await page.locator('mc-clip').evaluate((clip) => (clip.currentTime = 2000));
    await page.waitForFunction((src) => document.querySelector('img').src !== src, firstPicture);
    const { at } = pixelsOf(await page.screenshot());
    for (const x of [50, 150]) assertNear(at(x, 50), last.at(x, 50).slice(0, 3), 12);
    assert.deepEqual(complaints, []);
  });

  test('ProRes 4444 keeps colours, and transparency that is not premultiplied', async (t) => {
    const site = folderWith(t, { 'a.html': crossing(), 'b.html': crossing().replace('#2040c0', '#2040c080') });
    await site.make('render a.html --fps 2 -o a.mov');
    await site.make('render b.html --fps 2 --transparent -o b.mov');
    assert.deepEqual(
      site.streamsOf('b.mov').map(({ codec_name: codec, profile }) => [codec, profile]),
      [['prores', '4444']],
    );
    assertNear(site.framesOf('a.mov')[1].at(60, 8), RED, 3);
    assertNear(site.framesOf('b.mov')[1].at(10, 30), [...BLUE, 128], 3);
  });

  test('a transparent GIF clears a frame that covered it, keeps to 50 frames a second, and can stop', async (t) => {
    const site = folderWith(t, {
      'a.html':
        '<mc-clip width="64" height="64"><p style="margin: 0; height: 64px; background: red"></p><mc-effect selector="p" to="x: 64" duration="100"></mc-effect></mc-clip>',
    });
    const { err } = await site.make([
      'render',
      'a.html',
      ...'--fps 60 --transparent --loops 3 -o'.split(' '),
      '9%d #&/a.gif',
    ]);
    assert.match(err, /this one has 50/);
    symlinkSync(join(site.folder, '9%d #&/a.gif'), join(site.folder, 'a.gif'));
    const frames = site.framesOf('a.gif');
    assert.deepEqual(
      [frames.length, frames[0].at(3, 30)[3], frames[4].at(3, 30)[3], frames[4].at(63, 30)[3], frames[5].at(63, 30)[3]],
      [6, 255, 0, 255, 0],
    );
    assert.ok(readFileSync(join(site.folder, 'a.gif'), 'latin1').includes('NETSCAPE2.0\x03\x01\x02\0'));
  });
});

describe('files', { concurrency: 2 }, () => {
  test('whatever does not load is reported at its line, and so is a glyph that no font has', async (t) => {
    const site = folderWith(t, {
      'brand.woff2': 'not a font',
      'not.png': 'not a picture',
      'a.html': `<!doctype html><style>@font-face { font-family: Brand; src: url(brand.woff2) }</style>
        <video src="gone.mp4" autoplay muted></video>
        <img src="not.png">
        <iframe src="gone.html"></iframe>
        <p style="font-family: Brand">Zoë → \u{f0123}</p>
        <script>fetch('gone.json')</script>`,
    });
    const { out } = await site.run('check *.html --json');
    assert.deepEqual(
      JSON.parse(out).map(({ line, message }) => `${line} ${/Brand|\/\S+|"\S+"/u.exec(message)}`),
      ['1 Brand', '2 /gone.mp4', '3 /not.png', '4 /gone.html', '5 "\u{f0123}"', '6 /gone.json'],
    );
  });

  test('check reports a misspelt entrance, and a picture whose parameter is empty', async (t) => {
    const site = folderWith(t, {
      'a.html': `<link rel="stylesheet" href="motion-clip.css"><h1 data-mc-enter="slid-in">A</h1>\n${card('<img src="{{ params.photo }}">', 'photo: &quot;&quot;')}`,
    });
    assert.match(
      (await site.run('check a.html')).out,
      /^a\.html:1: .*Did you mean "slide-in"\?\na\.html:2: an <img> has an empty src/,
    );
  });

  test('a file that only a later frame asks for stops the render, with parameters too', async (t) => {
    const scene =
      '<style>.on { background: url(late.png) }</style><p>{{ params.a }}</p><mc-effect selector="p" at="200" add-class="on" duration="300"></mc-effect>';
    const site = folderWith(t, { 'a.html': card(scene, 'a: 1') });
    const { code, err } = await site.run('render a.html --params a:2 --fps 10 -o a.mp4');
    assert.deepEqual([code, /late\.png did not load/.test(err)], [1, true], err);
  });

  test("a page's own dist/script.js runs, from a file with any name", async (t) => {
    const site = folderWith(t, {
      'dist/script.js': 'document.querySelector("p").style.background = "blue";',
      'R&D #1 50%.html': `${crossing()}<script type="module" src="dist/script.js"></script>`,
    });
    await site.make(['render', 'R&D #1 50%.html', '--at', '0', '-o', 'a.png']);
    assert.deepEqual(site.colourOf('a.png'), [0, 0, 255]);
  });

  test('no output replaces what it is made from, under any name', async (t) => {
    const files = {
      'real/a.html': '<mc-clip src="part.html"></mc-clip>',
      'real/part.html': '<p>A</p>',
      'b.svg': '<svg></svg>',
    };
    const site = folderWith(t, files);
    symlinkSync(join(site.folder, 'real'), join(site.folder, 'link'));
    for (const call of [
      'pack real/a.html -o link/a.html',
      'pack real/a.html -o link/part.html',
      'render b.svg -o b.svg',
    ])
      assert.match((await site.run(call)).err, /would replace a file that it is made from/);
    for (const [name, text] of Object.entries(files)) assert.equal(readFileSync(join(site.folder, name), 'utf8'), text);
  });

  test('frames that an earlier render left are pointed out', async (t) => {
    const site = folderWith(t, { 'a.html': crossing(), 'f/0003.png': 'old' });
    assert.match(
      (await site.make('render a.html --fps 2 -o f/')).err,
      /0003\.png and any after it are from an earlier render/,
    );
  });
});
