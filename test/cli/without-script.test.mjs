import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { serve } from '../../tools/server.mjs';
import { open, ready, SCRIPT } from '../pages/browser.mjs';
import { browsers } from '../pages/browsers.mjs';
import { crossing, folderWith, pixelsOf } from './support.mjs';

const FONT = readFileSync('node_modules/@fontsource/fira-mono/files/fira-mono-latin-400-normal.woff2');

/** What each kind of track, and each way of styling, must survive. */
const HARD = {
  'a scene of its own': `<style>p { color: red !important } :root { --tint: gold }</style>
    <mc-clip autoplay width="320" height="160" playback-rate="2"><template><style>
      @font-face { font-family: Own; src: url(own.woff2) }
      :host { background: #123; color: white; font: 30px Own }
      p { margin: 0; background: linear-gradient(90deg, var(--tint), red); background-clip: text; color: transparent; & b { color: lime } }
      i { display: block; width: 40px; height: 40px; background: linear-gradient(red, blue); animation: own 1s linear infinite }
      i::after { content: "&<"; display: block }
      @keyframes own { to { border-radius: 50% } }</style><p>Own <b>font</b></p><h3>Split words</h3><i></i></template>
    <mc-effect selector="h3" split="words" preset="rise-up" delay="@stagger(200)"></mc-effect>
    <mc-effect selector="i" to="x: [0, 200, 50]; background-image: linear-gradient(lime, white)" duration="2s" easing="easeOutBounce"></mc-effect>
    <mc-effect selector="i::after" at="300" to="rotate: 90"></mc-effect>
    <mc-effect selector="p" at="1s" preset="fade-out"></mc-effect></mc-clip>`,
  'endless effects': `<mc-clip autoplay><h1>Round</h1><p style="width: 40px; height: 40px; background: teal"></p>
    <mc-effect selector="h1" from="opacity: 0"></mc-effect>
    <mc-effect selector="p" at="300" to="x: 200" duration="600" repeats="infinite" alternate></mc-effect>
    <mc-effect selector="p" to="y: -30" duration="500" repeats="infinite"></mc-effect>
    <mc-group at="200" repeats="infinite"><mc-effect selector="p" to="rotate: 90"></mc-effect></mc-group></mc-clip>`,
  'the campaign': readFileSync('demo/showcase/clips/night-train.html', 'utf8')
    .replace(/"1280" height="720"/, '"640" height="360"')
    .replace(/(?<=>)([^]*)(?=<\/mc-clip>)/, '<template>$1</template>'),
  'a clip that plays backwards': crossing('', 'autoplay width="120" height="40" playback-rate="-0.5"'),
};

/** Those with any other tag, or any script, are sure to be refused. */
const RECIPES = readdirSync('demo')
  .filter((file) => file.endsWith('.html'))
  .map((file) => [`demo/${file}`, readFileSync(`demo/${file}`, 'utf8').replace(/^---[^]*?\n---\n/, '')])
  .filter(([, markup]) => markup.includes('<mc-clip') && !/<script|<mc-(?!clip|effect|group|sequence)/.test(markup))
  .map(([name, markup]) => [name, markup.replace(/(<mc-clip[^>]*) controls/g, '$1')]);

/** These change what is not CSS. */
const NEED_SCRIPT = ['demo/logo.html', 'demo/lottie.html', 'demo/type.html', 'demo/video.html'];

async function showAt(time) {
  const all = (root) => [
    root,
    ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => (shadowRoot ? all(shadowRoot) : [])),
  ];
  for (const clip of document.querySelectorAll('mc-clip')) {
    if (!clip.pause) continue;
    clip.pause();
    const [passed, { duration }] = [time * Math.abs(clip.playbackRate), clip];
    const isLoop = clip.loop || 'loop' in clip.toJSON();
    const within = isLoop ? passed % duration : Math.min(passed, duration);
    clip.currentTime = clip.playbackRate < 0 ? duration - within : within;
  }
  // CSS animations that have ended are gone, so all start again.
  for (const display of customElements.get('mc-clip') ? [] : ['none', '']) {
    document.querySelector('body, foreignObject > *').style.display = display;
    document.documentElement.getBoundingClientRect();
  }
  for (const animation of all(document).flatMap((root) => root.getAnimations())) {
    if (!animation.animationName) continue;
    animation.pause();
    animation.currentTime = time;
  }
  // The compositor may still be drawing them as they ran.
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
}

/** Edges are smoothed a little differently in a layer of their own, so a pixel may be like any of its neighbours. */
function assertAlike(a, b, what) {
  assert.deepEqual([a.width, a.height], [b.width, b.height], what);
  const isLike = (at, other) =>
    Math.abs(a.data[at] - b.data[other]) +
      Math.abs(a.data[at + 1] - b.data[other + 1]) +
      Math.abs(a.data[at + 2] - b.data[other + 2]) <
    100;
  const shifts = [0, -1, 1].flatMap((dy) => [0, -1, 1].map((dx) => 3 * (dy * a.width + dx)));
  const near = (x, y) => shifts.some((shift) => isLike(3 * (y * a.width + x), 3 * (y * a.width + x) + shift));
  let different = 0;
  for (let y = 1; y < a.height - 1; y++) for (let x = 1; x < a.width - 1; x++) different += !near(x, y);
  assert.ok(different < 0.001 * a.width * a.height, `${what}: ${different} pixels differ`);
}

async function served(t, files) {
  const site = folderWith(t, files);
  const server = await serve(0, site.folder);
  t.after(() => server.close());
  return { ...site, at: (file) => `${server.origin}/${file}` };
}

describe('with no script', { concurrency: 2 }, () => {
  for (const [name, markup] of [...Object.entries(HARD), ...RECIPES])
    test(`${name} looks as it does live`, async (t) => {
      const page = `<!doctype html><meta charset="utf-8"><body style="margin: 0">${markup.replaceAll('<mc-clip', '$& seed="1"')}`;
      const site = await served(t, { 'a.html': page, 'live.html': page + SCRIPT, 'own.woff2': FONT });
      for (const folder of ['demo/clips', 'demo/pictures', 'demo/dawn.webm'])
        cpSync(folder, join(site.folder, folder.slice(5)), { recursive: true });
      const { code, err } = await site.run('pack a.html --no-script -o css.html');
      if (NEED_SCRIPT.includes(name)) return assert.match(err, /^\S+:\d+: <mc-.*needs script/);
      assert.equal(code, 0, err);
      await site.make('render a.html -o a.svg');
      assert.doesNotMatch(readFileSync(join(site.folder, 'css.html'), 'utf8'), /<script/);
      const prepare = (tab) =>
        tab.route('**/dist/**', (route) => route.fulfill({ path: new URL(route.request().url()).pathname.slice(1) }));
      const [live, css, svg] = await Promise.all(
        ['live.html', 'css.html', 'a.svg'].map(async (file) => (await open(t, site.at(file), { prepare })).page),
      );
      await ready(live);
      const { width, height } = await svg.locator('svg').first().boundingBox();
      const isStage = await live
        .locator('mc-clip')
        .first()
        .evaluate((clip) => !!clip.toJSON().width);
      // A stage that is twice its size shows that CSS scales it.
      for (const tab of isStage ? [live, css] : []) await tab.setViewportSize({ width: 2 * width, height: 720 });
      if (isStage) await svg.setViewportSize({ width: 2 * width, height: 2 * height });
      if (isStage)
        await svg.evaluate(() =>
          ['width', 'height'].forEach((side) => document.documentElement.setAttribute(side, '100%')),
        );
      const shot = async (tab, clip) => pixelsOf(await tab.screenshot({ clip }));
      const compare = async (what) => {
        const box = await live.locator('mc-clip').first().boundingBox();
        assertAlike(await shot(css), await shot(live), `the page ${what}`);
        assertAlike(await shot(svg, { ...box, x: 0, y: 0 }), await shot(live, box), `the SVG ${what}`);
      };
      for (const time of [330, 7430]) {
        for (const tab of [live, css, svg]) await tab.evaluate(showAt, time);
        await compare(`at ${time}`);
      }
    });

  test('a plain banner is under 5 kB gzipped, and under reduced motion shows its poster', async (t) => {
    const site = await served(t, {
      'banner.html': readFileSync('demo/clips/banner.html'),
      'a.html': crossing('', 'autoplay loop poster="25%" width="120" height="40"'),
    });
    await site.make([
      'pack',
      'banner.html',
      '--no-script',
      '--params',
      'title: Summer boots; price: 120; off: 25',
      '-o',
      'b.html',
    ]);
    const { length } = gzipSync(readFileSync(join(site.folder, 'b.html')));
    t.diagnostic(`${length} bytes gzipped`);
    assert.ok(length < 5000);
    await site.make('pack a.html --no-script -o css.html');
    await site.make('render a.html -o a.svg');
    for (const file of ['css.html', 'a.svg']) {
      const { page } = await open(t, site.at(file), { reducedMotion: 'reduce' });
      const seen = await page
        .locator('p')
        .evaluate((p) => [getComputedStyle(p).translate, p.getAnimations()[0].playState]);
      assert.deepEqual(seen, ['25px', 'paused']);
    }
  });

  test('what needs script is refused, by its tag and line', async (t) => {
    const site = folderWith(t, {
      'a.html': `<mc-clip autoplay><p>12</p>
        <mc-effect selector="p" preset="count"></mc-effect>
        <mc-effect selector="p" to="x: 9"></mc-effect>
        <mc-trigger event="hover" source="p"><mc-effect to="y: 9"></mc-effect></mc-trigger>
        <canvas></canvas></mc-clip>
        <script>document.title = 'Mine';</script>`,
    });
    const refused = async (call) => (await site.run(call)).err.match(/^a\.html:\d+: <[\w-]+/gm);
    const both = ['a.html:2: <mc-effect', 'a.html:4: <mc-trigger'];
    assert.deepEqual(await refused('pack a.html --no-script -o b.html'), [...both, 'a.html:6: <script']);
    assert.deepEqual(await refused('render a.html -o b.svg'), [...both, 'a.html:5: <canvas']);
    assert.deepEqual([existsSync(join(site.folder, 'b.html')), existsSync(join(site.folder, 'b.svg'))], [false, false]);
  });
});

for (const [name, start] of Object.entries(browsers))
  test(`both play in ${name}, at twice their size, and the SVG in an <img>`, { timeout: 120_000 }, async (t) => {
    const rest = '<mc-effect selector="p" from="opacity: 0.9" duration="2500"></mc-effect>';
    const site = await served(t, { 'a.html': crossing(rest, 'autoplay loop width="120" height="40"') });
    await site.make('pack a.html --no-script -o css.html');
    await site.make('render a.html -o a.svg');
    const place = 'position: absolute; left: 0; width: 240px; height: 80px; border: 0';
    const both = `<img src="a.svg" style="${place}; top: 0"><iframe src="css.html" style="${place}; top: 100px"></iframe>`;
    writeFileSync(join(site.folder, 'both.html'), `<!doctype html>${both}`);
    const browser = await start(t, site.at('both.html'));
    const seen = [new Set(), new Set()];
    const isPlaying = (places) => places.has(200) && [...places].some((x) => x > 0 && x < 200);
    for (let tries = 0; tries < 150 && !seen.every(isPlaying); tries++) {
      const { at } = pixelsOf(await browser.screenshot());
      for (const [index, y] of [30, 130].entries())
        seen[index].add(
          Array.from({ length: 240 }, (_, x) => at(x, y)).findIndex(([red, green]) => red > 130 && green < 100),
        );
    }
    assert.deepEqual(seen.map(isPlaying), [true, true], seen.map((places) => [...places]).join(' and '));
  });
