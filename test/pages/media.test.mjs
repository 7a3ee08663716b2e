// `npm run media` makes the video that these tests use.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, ready, SCRIPT } from './browser.mjs';

const markup = (effects, src = '/demo/dawn.webm', clip = '') =>
  `${SCRIPT}<mc-clip ${clip}><video src="${src}" width="160"></video>${effects.map((attributes) => `<mc-effect selector="video" ${attributes}></mc-effect>`).join('')}</mc-clip>`;

async function media(t, html, options) {
  const opened = await open(t, html, options);
  await ready(opened.page);
  const source = (code) => `(${code})(document.querySelector('mc-clip'), document.querySelector('video'))`;
  return {
    ...opened,
    run: (code) => opened.page.evaluate(source(code)),
    until: (code) => opened.page.waitForFunction(source(code), null, { timeout: 8000, polling: 30 }),
  };
}

test('a video has its own length, and follows seeks in any order', async (t) => {
  const { run, complaints } = await media(
    t,
    markup(['preset="media" at="1s" options="start-from: 2s"', 'from="volume: 0; pan: -1" duration="4s"']),
  );
  assert.ok(Math.abs((await run((clip) => clip.duration)) - 7000) < 60);
  const shown = await run(async (clip, video) => {
    const seen = [];
    for (const time of [3000, 0, 6000, 3000]) {
      clip.currentTime = time;
      await clip.ready;
      seen.push([+video.currentTime.toFixed(2), video.volume]);
    }
    return seen;
  });
  assert.deepEqual(shown, [
    [4, 0.75],
    [2, 0],
    [7, 1],
    [4, 0.75],
  ]);
  assert.deepEqual(
    complaints.filter((text) => !/AudioContext/.test(text)),
    [],
  );
});

test('a video follows playing, a change of rate and pausing to within 80 ms', async (t) => {
  const { run, until } = await media(t, markup(['preset="media"']));
  const drift = () => run((clip, video) => Math.abs(video.currentTime * 1000 - clip.currentTime));
  await run((clip) => clip.play());
  await until((clip, video) => clip.currentTime > 1200 && !video.paused);
  assert.ok((await drift()) < 80);
  await run((clip) => (clip.playbackRate = 2));
  await until((clip) => clip.currentTime > 4000);
  assert.ok((await drift()) < 80);
  await run((clip) => clip.pause());
  assert.ok((await drift()) < 80 && (await run((_clip, video) => video.paused)));
});

test('the clip waits while its video buffers', async (t) => {
  const { page, run, until } = await media(t, markup(['preset="media"']));
  await run((clip) => clip.play());
  await until((clip) => clip.currentTime > 200);
  const held = await run((clip, video) => {
    Object.defineProperty(video, 'readyState', { value: 2, configurable: true });
    video.dispatchEvent(new Event('waiting'));
    return clip.currentTime;
  });
  await page.waitForTimeout(300);
  assert.deepEqual(await run((clip) => [clip.currentTime, clip.paused]), [held, false]);
  await run((_clip, video) => delete video.readyState && video.dispatchEvent(new Event('canplay')));
  await until((clip) => clip.currentTime > 900);
});

test('when sound is blocked the picture plays, and the player turns sound on', async (t) => {
  const block = () => {
    const { play } = HTMLMediaElement.prototype;
    addEventListener('pointerdown', () => (HTMLMediaElement.prototype.play = play));
    HTMLMediaElement.prototype.play = function () {
      return this.muted ? play.call(this) : Promise.reject(new DOMException('', 'NotAllowedError'));
    };
  };
  const { page, run, until } = await media(t, markup(['preset="media"'], undefined, 'autoplay controls'), {
    prepare: (fresh) => fresh.addInitScript(block),
  });
  await until((_clip, video) => video.currentTime > 0.3 && video.muted && !video.paused);
  await page.getByRole('button', { name: 'Turn sound on' }).click();
  await page.getByRole('slider', { name: 'Volume' }).fill('0.5');
  assert.deepEqual(await run((_clip, video) => [video.muted, video.volume]), [false, 0.5]);
});

test('a missing file is reported, and holds nothing up', async (t) => {
  const { run, until } = await media(
    t,
    markup(['preset="media"', 'to="x: 9" duration="100"'], '/demo/none.webm', 'autoplay'),
  );
  assert.match(await run((clip) => clip.problems[0].message), /none\.webm did not load/);
  await until((clip) => clip.currentTime === 100);
});

test('a video from a server with no Range support is reported, and the clip plays on', async (t) => {
  const prepare = (page) => page.route('**/whole.webm', (route) => route.fulfill({ path: 'demo/dawn.webm' }));
  const html = markup(['preset="media" options="start-from: 2s"'], '/whole.webm');
  const { run, until } = await media(t, html, { prepare });
  await run((clip, video) => {
    [video.seeks, video.muted] = [0, true];
    video.addEventListener('seeking', () => video.seeks++);
    clip.play();
  });
  await until((clip, video) => clip.currentTime > 700 && video.currentTime > 0.3 && clip.problems.length);
  assert.ok((await run((_, video) => video.seeks)) < 3);
  assert.match(await run((clip) => clip.problems[0].message), /Range requests/);
});
