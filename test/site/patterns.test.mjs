// What only a whole browser can be given: a finger, a preference for reduced motion, a window of another size.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { open, ready, SCRIPT, style } from '../pages/browser.mjs';

async function openDemo(t, name, options) {
  const { page } = await open(t, `/_site/demo/${name}.html`, options);
  await ready(page);
  return page;
}

const REDUCED = { reducedMotion: 'reduce' };
const PHONE = { hasTouch: true, viewport: { width: 390, height: 700 } };
const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const running = (page) =>
  page.evaluate(() => document.getAnimations().filter(({ playState }) => playState === 'running').length);
const timeOf = (page) => page.locator('mc-clip').evaluate((clip) => clip.currentTime);

async function swipe(page, selector, dx, dy) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, part) =>
    devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: type === 'touchEnd' ? [] : [{ x: x + width * 0.8 + dx * part, y: y + height / 2 + dy * part }],
    });
  await touch('touchStart', 0);
  for (let step = 1; step <= 8; step++) await touch('touchMove', step / 8);
  await touch('touchEnd');
}

test('a finger turns the carousel sideways, and scrolls the page down', async (t) => {
  const page = await openDemo(t, 'carousel', PHONE);
  await swipe(page, '.slides', -190, 0);
  await page.waitForFunction(() => [600, 1200].includes(document.querySelector('mc-clip').currentTime));
  const time = await timeOf(page);
  await swipe(page, '.slides', -10, -150);
  await page.waitForFunction(() => scrollY > 50);
  assert.equal(await timeOf(page), time);
});

test('a tap does not tilt a card', async (t) => {
  const page = await openDemo(t, 'tilt', PHONE);
  await page.locator('.pass').tap({ position: { x: 20, y: 20 } });
  await frames(page);
  assert.equal(await style(page, '.pass', 'transform'), 'none');
});

test('resizing the window starts no glide', async (t) => {
  const page = await openDemo(t, 'filter');
  await page.setViewportSize({ width: 500, height: 700 });
  await frames(page);
  assert.equal(await running(page), 0);
  await page.locator('label', { hasText: 'Cool' }).click();
  assert.ok(await running(page));
});

test('under reduced motion a dialog and a filter change at once, and a card stays level', async (t) => {
  const modal = await openDemo(t, 'modal', REDUCED);
  await modal.getByText('Save me a seat').first().click();
  assert.equal(await style(modal, 'dialog', 'opacity'), '1');
  await modal.keyboard.press('Escape');
  await frames(modal);
  assert.equal(await style(modal, 'dialog', 'display'), 'none');

  const filter = await openDemo(t, 'filter', REDUCED);
  await filter.locator('label', { hasText: 'Cool' }).click();
  assert.deepEqual([await running(filter), await filter.locator('figure:visible').count()], [0, 4]);

  const tilt = await openDemo(t, 'tilt', REDUCED);
  await tilt.locator('.pass').hover({ position: { x: 20, y: 20 } });
  await frames(tilt);
  assert.equal(await style(tilt, '.pass', 'transform'), 'none');
});

test('under reduced motion a carousel jumps, also round its end', async (t) => {
  const page = await openDemo(t, 'carousel', REDUCED);
  await page.locator('#back').click();
  assert.equal(await timeOf(page), 1800);
  await page.locator('.slides').press('ArrowLeft');
  assert.equal(await timeOf(page), 1200);
});

for (const [how, emulation] of [
  ['under reduced motion', REDUCED],
  ['in print', { media: 'print' }],
])
  test(`${how} a marquee shows each item once, inside its box`, async (t) => {
    const page = await openDemo(t, 'marquee', PHONE);
    await page.emulateMedia(emulation);
    await page.waitForFunction(() => document.querySelectorAll('.ticker li').length === 6);
    const outside = await page
      .locator('.ticker ul')
      .evaluate(
        (list) =>
          [...list.children].filter((item) => item.getBoundingClientRect().right > list.getBoundingClientRect().right)
            .length,
      );
    assert.deepEqual([outside, await running(page)], [0, 0]);
  });

test("the manual's recipe runs AOS's markup", async (t) => {
  const [, recipe] = /```html\n(<mc-trigger[^]*?)```/.exec(readFileSync('docs/coming-from.md', 'utf8'));
  const starts = {
    'fade-up': ['0', '0px 100px', '1'],
    'fade-down-right': ['0', '-100px -100px', '1'],
    'zoom-in': ['0', '0px', '0.6'],
    'zoom-out-left': ['0', '100px', '1.2'],
    'slide-right': ['1', '-100% 0%', '1'],
    'flip-left': ['0', 'none', 'none'],
  };
  const cards = Object.keys(starts).map(
    (name) =>
      `<p data-aos="${name}" data-aos-delay="60000" data-aos-easing="ease-out-back" data-aos-duration="900">${name}</p>`,
  );
  const { page, complaints } = await open(
    t,
    `${SCRIPT}${cards.join('')}<h2 data-aos="fade-up" data-aos-duration="50">Now</h2>${recipe}`,
  );
  await ready(page);
  await page.waitForFunction(() => !document.querySelector('h2').getAnimations().length);
  const looks = await page
    .locator('p')
    .evaluateAll((all) =>
      all.map((card) => ['opacity', 'translate', 'scale'].map((name) => getComputedStyle(card)[name])),
    );
  assert.deepEqual([looks, complaints], [Object.values(starts), []]);
  assert.match(await style(page, '[data-aos=flip-left]', 'transform'), /^matrix3d/);
});
