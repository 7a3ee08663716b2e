import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, ready, SCRIPT, style } from './browser.mjs';

const CSS = '<link rel="stylesheet" href="/dist/motion-clip.css">';
const ENTER = '<script type="module" src="/dist/enter.js"></script>';
const GAP = '<div style="height: 200vh"></div>';
const SLOW = 'style="--mc-duration: 90s"';

const comesTo = (page, selector, opacity) =>
  page.waitForFunction(
    ([css, value]) => getComputedStyle(document.querySelector(css)).opacity === value,
    [selector, opacity],
  );

/** Holds a script back until the returned function is called. */
function late(pattern) {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  return { arrive, prepare: (page) => page.route(pattern, (route) => arrived.then(() => route.continue())) };
}

const asynchronous = (script) => `<script>import('${/src="(.*?)"/.exec(script)[1]}')</script>`;

test('an entrance plays with no script, and counts as painted at once', async (t) => {
  const { page } = await open(t, `${CSS}<h1 data-mc-enter="fade-in" ${SLOW}>Title</h1>`);
  const painted = () =>
    new Promise((resolve) =>
      new PerformanceObserver((list) => resolve(list.getEntries()[0].element.localName)).observe({
        type: 'largest-contentful-paint',
        buffered: true,
      }),
    );
  assert.equal(await page.evaluate(painted), 'h1');
  assert.ok((await style(page, 'h1', 'opacity')) < 0.3);
});

test('with a late enter.js, what was seen stays, what is under way goes on, and the rest waits', async (t) => {
  const { arrive, prepare } = late('**/enter.js');
  const quick = 'data-mc-enter="fade-in" style="--mc-duration: 20ms"';
  const { page } = await open(
    t,
    `${CSS}${asynchronous(ENTER)}<h1 ${quick}>Seen</h1><h2 data-mc-enter="fade-in" ${SLOW}>Slow</h2>${GAP}<p ${quick}>Far</p>`,
    { prepare },
  );
  await comesTo(page, 'p', '1');
  const before = await page.locator('h2').evaluate((h2) => (h2.getAnimations()[0].currentTime = 45_000));
  arrive();
  await comesTo(page, 'p', '0');
  assert.deepEqual(
    [
      await style(page, 'h1', 'opacity'),
      (await page.locator('h2').evaluate((h2) => h2.getAnimations()[0].currentTime)) >= before,
    ],
    ['1', true],
  );
  await page.locator('p').scrollIntoViewIfNeeded();
  await comesTo(page, 'p', '1');
});

test('under reduced motion and in print, nothing waits or moves', async (t) => {
  const markup = `${CSS}${ENTER}<h1 data-mc-enter="slide-in" ${SLOW}>Near</h1>${GAP}<p data-mc-enter="slide-in" ${SLOW}>Far</p>`;
  const looks = (page) =>
    Promise.all(['h1', 'p'].flatMap((tag) => ['opacity', 'translate'].map((name) => style(page, tag, name))));
  assert.deepEqual(await looks((await open(t, markup, { reducedMotion: 'reduce' })).page), ['1', 'none', '1', 'none']);
  const { page } = await open(t, markup);
  await comesTo(page, 'p', '0');
  await page.emulateMedia({ media: 'print' });
  await comesTo(page, 'p', '1');
  assert.deepEqual(await looks(page), ['1', 'none', '1', 'none']);
});

test('a link lands exactly on an element that waits, and shows it', async (t) => {
  const { page } = await open(
    t,
    `${CSS}${ENTER}<a href="#far">Go</a>${GAP}<section data-mc-enter="slide-in bottom" ${SLOW}><h2 id="far">Far</h2></section>${GAP}`,
  );
  await comesTo(page, 'section', '0');
  await page.click('a');
  await comesTo(page, 'section', '1');
  assert.ok(Math.abs((await page.locator('h2').boundingBox()).y) < 1);
});

test('both scripts on one page hold an element once, and the full one misses the stylesheet aloud', async (t) => {
  const far = `${GAP}<p data-mc-enter="fade-in">Far</p>`;
  const { page } = await open(t, CSS + ENTER + SCRIPT + far);
  await ready(page);
  assert.equal(await page.evaluate(() => document.getAnimations().length), 1);
  const bare = await open(t, SCRIPT + far);
  while (!bare.complaints.length) await bare.page.waitForTimeout(20);
  assert.match(bare.complaints[0], /motion-clip\.css/);
});

test('when the cloak has given up, what the reader has seen does not enter, and the rest does', async (t) => {
  const { arrive, prepare } = late('**/motion-clip.js');
  const fade = (selector) => `<mc-effect ${selector} from="opacity: 0" duration="90s"></mc-effect>`;
  const { page } = await open(
    t,
    `${CSS}${asynchronous(SCRIPT)}<mc-clip autoplay><h1>Plays</h1>${fade('selector="h1"')}</mc-clip>
    <mc-clip><h2>On view</h2>${fade('selector="h2"')}<mc-trigger event="view"></mc-trigger></mc-clip>
    <h3 data-mc-cloak>On load</h3><mc-trigger event="load">${fade('selector="h3"')}</mc-trigger>
    <p id="near" data-mc-cloak>Near</p>${GAP}<p id="far" data-mc-cloak>Far</p><mc-trigger event="view" source="p">${fade('')}</mc-trigger>`,
    { prepare },
  );
  await comesTo(page, '#near', '1');
  await page.evaluate(() => {
    window.least = 1;
    const note = () => {
      for (const one of document.querySelectorAll('h1, h2, h3, #near'))
        window.least = Math.min(window.least, getComputedStyle(one).opacity);
      requestAnimationFrame(note);
    };
    note();
  });
  arrive();
  await ready(page);
  await comesTo(page, '#far', '0');
  await page.waitForFunction(() => document.querySelectorAll('mc-clip')[1].currentTime > 0);
  assert.equal(await page.evaluate(() => window.least), 1);
  assert.ok(
    await page
      .locator('mc-clip')
      .first()
      .evaluate((clip) => (clip.play(), getComputedStyle(clip.firstChild).opacity < 0.1)),
  );
});

test('a clip with controls has its height before the script comes', async (t) => {
  const { arrive, prepare } = late('**/motion-clip.js');
  const { page } = await open(
    t,
    `${CSS}${asynchronous(SCRIPT)}<mc-clip controls><div>Text</div><mc-effect selector="div" to="x: 9"></mc-effect></mc-clip><footer>End</footer>`,
    { prepare },
  );
  const before = await page.locator('footer').boundingBox();
  arrive();
  await ready(page);
  assert.deepEqual(await page.locator('footer').boundingBox(), before);
});
