import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { assertNear, BLUE, card, crossing, folderWith, RED } from './support.mjs';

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
