import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from '../../dist/lib/cli/programs.js';
import { assertNear, BLUE, crossing, ENV, folderWith, RED } from './support.mjs';

/** A browser's launcher may be a shell script that needs the usual tools. */
function withoutFfmpeg(site) {
  const bin = join(site.folder, 'bin');
  mkdirSync(bin);
  for (const name of readdirSync('/usr/bin')) if (!/^ff/.test(name)) symlinkSync(`/usr/bin/${name}`, join(bin, name));
  return { PATH: bin, FFMPEG_PATH: '' };
}

describe('render', { concurrency: 2 }, () => {
  for (const [file, hasFfmpeg] of [
    ['a.mp4', true],
    ['a.webm', true],
    ['a.gif', true],
    ['a.mp4', false],
    ['a.webm', false],
  ])
    test(`${file} ${hasFfmpeg ? 'with' : 'without'} ffmpeg has its frames, places and colours, at an odd size with no player`, async (t) => {
      const site = folderWith(t, { 'a.html': crossing('', 'width="121" height="41" controls autoplay') });
      await site.make(`render a.html -o ${file} --fps 10`, hasFfmpeg ? {} : withoutFfmpeg(site));
      const frames = site.framesOf(file);
      assertNear([frames[0].width, frames[0].height], [121.5, 41.5], 0.5);
      assertNear(
        frames.map(({ redAt }) => redAt),
        [0, 10, 20, 30, 40, 50, 60, 70, 80, 90],
        1.5,
      );
      assert.equal(frames.length, 10);
      assertNear(
        [...frames[5].at(60, 10).slice(0, 3), ...frames[5].at(120, 40).slice(0, 3)],
        [...RED, ...BLUE],
        hasFfmpeg ? 5 : 12,
      );
      if (hasFfmpeg && file !== 'a.gif') assert.equal(site.streamsOf(file)[0].color_space, 'bt709');
    });

  test('transparent WebM has alpha', async (t) => {
    const site = folderWith(t, {
      'a.html': `<style>body { background: gold }</style>${crossing().replace('#2040c0', 'none')}`,
    });
    await site.make('render a.html -o a.webm --transparent --fps 4');
    const [, , frame] = site.framesOf('a.webm', '-c:v libvpx-vp9 ');
    assertNear([frame.at(60, 10)[3], frame.at(10, 30)[3]], [255, 0], 3);
  });

  test('a still of a chosen clip, far down a page, at a scale', async (t) => {
    const site = folderWith(t, {
      'a.html': `<!doctype html><script type="module" src="../lib/motion-clip.js"></script>${crossing()}<div style="height: 2000px"></div>${crossing('<mc-trigger event="scroll"></mc-trigger>', 'id="two" style="width: 150px; height: 30px"')}`,
    });
    await site.make('render a.html -o a.png --clip two --at 250 --scale 2');
    const [{ width, height, redAt }] = site.framesOf('a.png');
    assert.deepEqual([width, height, redAt], [300, 60, 50]);
  });

  test('a JSON clip takes parameters, and gives a part of itself as frames', async (t) => {
    const scene = '<p style="margin: 0; width: 20px; height: 20px; background: {{ params.colour }}"></p>';
    const children = [{ kind: 'effect', selector: 'p', to: 'x: 100', duration: 1000, easing: 'linear' }];
    const site = folderWith(t, {
      'a.json': JSON.stringify({ version: 1, kind: 'clip', width: 120, height: 40, scene, children }),
    });
    await site.make('render a.json -o frames/ --from 0.4s --to 700 --fps 10 --params colour:red');
    assert.deepEqual(readdirSync(join(site.folder, 'frames')), ['0001.png', '0002.png', '0003.png']);
    assert.deepEqual(
      site.framesOf('frames/%04d.png').map(({ redAt }) => redAt),
      [40, 50, 60],
    );
  });

  test('steps and waits pass through, or hold', async (t) => {
    const move = (x) => `<mc-effect selector="p" to="x: ${x}" duration="200" easing="linear"></mc-effect>`;
    const steps = `<mc-step>${move(20)}</mc-step><mc-step>${move(40)}<mc-wait event="click"></mc-wait>${move(60)}</mc-step>`;
    const site = folderWith(t, { 'a.html': crossing(steps).replace(/<mc-effect.*?<\/mc-effect>/, '') });
    await site.make('render a.html -o a/ --fps 10');
    await site.make('render a.html -o b/ --fps 10 --hold 200');
    assert.deepEqual(
      ['a', 'b'].map((name) =>
        site
          .framesOf(`${name}/%04d.png`)
          .map(({ redAt }) => redAt)
          .join(' '),
      ),
      ['0 10 20 30 40 50', '0 10 20 20 20 30 40 40 40 50 60 60'],
    );
  });

  test("the page's own CSS animations follow the time, alike in two renders and with several workers", async (t) => {
    const site = folderWith(t, {
      'a.html': `<style>@keyframes go { to { translate: 100px } } p { margin: 0; width: 20px; height: 20px; background: red; animation: go 0.5s linear }
        .late p { animation: go 1s linear reverse both; animation-name: back } @keyframes back { to { translate: 60px } }</style>
        <mc-clip width="120" height="40"><div><p></p></div><mc-effect selector="div" at="1s" duration="1s" add-class="late"></mc-effect></mc-clip>`,
    });
    await site.make('render a.html -o a/ --fps 20 --workers 1');
    await site.make('render a.html -o b/ --fps 20 --workers 2');
    const [one, two] = ['a', 'b'].map((name) => site.framesOf(`${name}/%04d.png`));
    assert.deepEqual(
      [1, 9, 15, 30].map((frame) => one[frame].redAt),
      [10, 90, 0, 30],
    );
    assert.ok(one.length === 40 && one.every(({ data }, frame) => data.equals(two[frame].data)));
  });

  test("each frame shows a video's exact frame, and its sound has its start, rate, volume and pan", async (t) => {
    const site = folderWith(t, {
      'a.html': `<mc-clip width="64" height="64"><video src="v.webm" style="display: block"></video><audio src="tone.wav"></audio>
        <mc-effect selector="video" preset="media"></mc-effect>
        <mc-group at="500" playback-rate="2"><mc-effect selector="audio" preset="media" options="start-from: 1s"></mc-effect></mc-group>
        <mc-effect selector="audio" at="1s" to="volume: 0.5; pan: -1" duration="0"></mc-effect></mc-clip>`,
    });
    site.ffmpeg('-f lavfi -i color=s=64x64:r=30:d=2,geq=lum=16+mod(N*37\\,200):cb=128:cr=128 -lossless 1 v.webm');
    site.ffmpeg('-f lavfi -i aevalsrc=0.5*sin(2*PI*440*t)*gte(t\\,1):d=3 tone.wav');
    await site.make('render a.html -o a.mp4');
    const frames = site.framesOf('a.mp4');
    assert.equal(frames.length, 60);
    assertNear(
      frames.map((frame) => frame.at(32, 32)[0]),
      frames.map((_, frame) => (((frame * 37) % 200) * 255) / 219),
      9,
    );

    const bytes = site.ffmpeg('-i a.mp4 -f f32le -ar 8000 -ac 2 -');
    const peakAt = (time, channel) =>
      Math.max(...Array.from({ length: 400 }, (_, index) => bytes.readFloatLE((time * 8 + index) * 8 + channel * 4)));
    assertNear(
      [400, 550, 1300, 1600].flatMap((time) => [peakAt(time, 0), peakAt(time, 1)]),
      [0, 0, 0.35, 0.35, 0.25, 0, 0, 0],
      0.04,
    );
    assertNear([site.streamsOf('a.mp4')[1].duration], [2], 0.05);

    const { code, err } = await site.run('render a.html -o b.mp4', withoutFfmpeg(site));
    assert.deepEqual([code, /tone\.wav needs ffmpeg.*--mute/.test(err)], [1, true]);
  });

  test('a problem, or an endless clip, stops it and keeps the old file', async (t) => {
    const site = folderWith(t, {
      'bad.html': crossing('\n<mc-effect selector="p" easing="bonce"></mc-effect>'),
      'endless.html': crossing('<mc-effect selector="p" to="y: 9" repeats="infinite"></mc-effect>'),
      'a.mp4': 'old',
    });
    assert.match((await site.run('render bad.html -o a.mp4')).err, /^bad\.html:4: .*easing[^]*--force/);
    assert.match((await site.run('render endless.html -o a.mp4')).err, /never ends.*--to/);
    assert.equal(readFileSync(join(site.folder, 'a.mp4'), 'utf8'), 'old');
    await site.make('render bad.html -o a.mp4 --force --to 100');
    assert.equal(site.framesOf('a.mp4').length, 3);
  });

  test('timing that a clip ignores is told, and stops no command', async (t) => {
    const site = folderWith(t, { 'a.html': crossing().replace('<mc-clip', '<mc-clip repeats="3"') });
    for (const call of ['check a.html', 'render a.html -o a.png', 'pack a.html -o b.html']) {
      const { code, out, err } = await site.run(call);
      assert.deepEqual([code, /<mc-group repeats="3">/.test(out + err)], [0, true], `${call}: ${err}`);
    }
  });

  test('a wrong call exits with 2, and says why', async (t) => {
    const site = folderWith(t, { 'a.html': crossing() });
    for (const [call, reason] of Object.entries({
      'render a.html': /-o clip\.mp4/,
      'render b.html -o a.mp4': /no file "b\.html"/,
      'render a.html -o a.avi': /\.webm/,
      'render a.html -o a.mp4 --to 2': /Write 2s/,
      'render a.html -o a.mp4 --transparent': /no transparency/,
      'render a.html -o a.mp4 --fsp 2': /--fsp/,
      check: /Name the files/,
    })) {
      const { code, err } = await site.run(call);
      assert.deepEqual([code, reason.test(err)], [2, true], `${call}: ${err}`);
    }
  });

  test('a hang times out with its cause', async (t) => {
    const silent = createServer(() => {}).listen(0, '127.0.0.1');
    t.after(() => silent.close().closeAllConnections());
    await once(silent, 'listening');
    const site = folderWith(t, {
      'a.html': crossing(`<img src="http://127.0.0.1:${silent.address().port}/never.png">`),
    });
    assert.match(
      (await site.run('render a.html -o a.mp4 --timeout 5s')).err,
      /Gave up after 5 s.*never\.png has not arrived/,
    );
  });

  test('Ctrl-C leaves no program running, and no file changed', async (t) => {
    const site = folderWith(t, { 'a.html': crossing('', 'width="120" height="40" loop'), 'a.mp4': 'old' });
    const { child, ended } = site.start('render a.html -o a.mp4 --to 900s');
    const isUnderWay = () => readdirSync(site.folder, { recursive: true }).some((name) => name.endsWith('draft.mp4'));
    while (child.exitCode === null && !isUnderWay()) await sleep(50);
    const children = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8').trim().split(' ');
    child.kill('SIGINT');
    assert.equal((await ended).code, 130);
    const isRunning = (pid) => existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    assert.deepEqual([children.length, children.filter(isRunning)], [2, []]);
    assert.deepEqual(
      [readdirSync(site.folder), readFileSync(join(site.folder, 'a.mp4'), 'utf8')],
      [['a.html', 'a.mp4'], 'old'],
    );
  });

  test('a picture that is nearly blank is still a video, also from a whole browser', async (t) => {
    const site = folderWith(t, {
      'a.html':
        '<mc-clip width="320" height="180"><h1>Hi</h1><mc-effect selector="h1" preset="fade-in"></mc-effect></mc-clip>',
    });
    await site.make('render a.html -o a.mp4', {
      CHROME_PATH: findOnPath(['chromium', 'google-chrome']) ?? ENV.CHROME_PATH,
    });
    assert.equal(site.framesOf('a.mp4').length, 15);
  });

  const CARD =
    '<mc-clip width="40" height="20" params="colour: gold"><p style="margin: 0; height: 20px; background: {{ params.colour }}"></p><mc-effect selector="p" to="x: @params.x"></mc-effect></mc-clip>';

  test('rows from a spreadsheet each get a file in the folder, and a bad one stops no other', async (t) => {
    const csv =
      'Cards;;\r\n\r\nname;Colour;x\r\nZoë;red;1\r\n../../up;"rgb(0, 0, 255)";2\r\nbad;red;@@\r\nshort\r\nzoë;red;1\r\n;;\r\n';
    const site = folderWith(t, { 'card.html': CARD, 'rows.csv': Buffer.from(`\ufeff${csv}`, 'utf16le') });
    const { code, err } = await site.run('render card.html --data rows.csv --at 0 -o out/{name}.png');
    assert.deepEqual(
      [code, readdirSync(join(site.folder, 'out')), err.match(/^rows\.csv:\d+/gm)],
      [1, ['Zoë.png', 'up.png'], ['rows.csv:6', 'rows.csv:7', 'rows.csv:8']],
    );
    assert.deepEqual(site.framesOf('out/up.png')[0].at(20, 10), [0, 0, 255, 255]);
  });

  test('a shard takes its share of the rows', async (t) => {
    const site = folderWith(t, {
      'card.html': CARD,
      'rows.json': JSON.stringify([1, 2, 3, 4, 5].map((x) => ({ colour: 'red', x }))),
    });
    await site.make('render card.html --data rows.json --shard 2/3 -o out/{row}.png');
    assert.deepEqual(readdirSync(join(site.folder, 'out')), ['2.png', '5.png']);
  });
});
