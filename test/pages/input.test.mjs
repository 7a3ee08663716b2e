import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, ready, SCRIPT, style } from './browser.mjs';

const BOXES = '<style>p { width: 100px; height: 40px }</style><p id="a" tabindex="0"><b>A</b></p><p id="b">B</p>';
const effect = (attributes) => `<mc-effect to="padding-left: 100" ${attributes}></mc-effect>`;

const hovers = {
  reaction: (duration) =>
    `${BOXES}<mc-trigger event="hover" source="p">${effect(`duration="${duration}"`)}</mc-trigger>`,
  clip: (duration) =>
    `<mc-clip>${BOXES}${effect(`selector="#a" duration="${duration}"`)}<mc-trigger event="hover" source="#a"></mc-trigger></mc-clip>`,
};

const padding = (page, check) =>
  page.waitForFunction(`parseFloat(getComputedStyle(document.querySelector('#a')).paddingLeft) ${check}`, null, {
    timeout: 5000,
  });

for (const [name, markup] of Object.entries(hovers)) {
  test(`hover plays a ${name}, and turns back mid-flight with no jump`, async (t) => {
    const { page, complaints } = await open(t, SCRIPT + markup(3000));
    await ready(page);
    await page.mouse.move(90, 50);
    await padding(page, '> 5');
    await page.mouse.move(14, 24);
    await page.evaluate(() => {
      const read = () =>
        (window.seen ??= []).push(parseFloat(getComputedStyle(document.querySelector('#a')).paddingLeft));
      addEventListener('pointerover', read, { capture: true, once: true });
      addEventListener('pointerover', read, { once: true });
    });
    await page.mouse.move(600, 400);
    const [before, after] = await page.evaluate(() => window.seen);
    assert.ok(before > 5 && before < 100 && Math.abs(after - before) < 1, `${before} then ${after}`);
    await padding(page, '=== 0');
    assert.deepEqual(complaints, []);
  });

  test(`hover plays a ${name} for the keyboard's focus, and for a tap until the next tap`, async (t) => {
    const { page } = await open(t, SCRIPT + markup(30), { hasTouch: true });
    await ready(page);
    for (const [enter, leave] of [
      [() => page.keyboard.press('Tab'), () => page.locator('#a').blur()],
      [() => page.tap('#a'), () => page.tap('#b')],
    ]) {
      await enter();
      await padding(page, '=== 100');
      await leave();
      await padding(page, '=== 0');
    }
  });
}

test('keys picks keys, but not while the reader types', async (t) => {
  const { page } = await open(
    t,
    `${SCRIPT}${BOXES}<input><mc-trigger event="keydown" keys="right, Space Ctrl+k">
    <mc-effect selector="#a" to="width: +=1" duration="0"></mc-effect></mc-trigger>`,
  );
  await ready(page);
  for (const key of ['ArrowRight', 'Space', 'Control+k', 'k', 'Alt+ArrowRight']) await page.keyboard.press(key);
  await page.locator('input').pressSequentially('a b');
  assert.deepEqual([await style(page, '#a', 'width'), await page.inputValue('input')], ['103px', 'a b']);
});

test('a hover that interrupts another reaction does not leave it stranded', async (t) => {
  const { page } = await open(
    t,
    `${SCRIPT}${hovers.reaction(30)}
    <mc-trigger event="load"><mc-effect selector="#a" from="padding-left: 50" duration="60s"></mc-effect></mc-trigger>`,
  );
  await ready(page);
  await padding(page, '> 40');
  await page.mouse.move(90, 50);
  await padding(page, '=== 100');
  await page.mouse.move(600, 400);
  // The hover lets go, and shows the reaction beneath it, which has gone on meanwhile.
  await padding(page, '< 50');
  await padding(page, '> 40');
});

test('a tall source in a frame is revealed when the page around the frame scrolls', async (t) => {
  const inner = `${SCRIPT}<p style='height: 3000px'>Tall</p><mc-trigger event='view' source='p' threshold='1'><mc-effect from='opacity: 0' duration='1'></mc-effect></mc-trigger>`;
  const { page } = await open(
    t,
    `<iframe style="margin-top: 600px; height: 3100px" srcdoc="${inner.replaceAll('"', "'")}"></iframe>`,
  );
  const frame = page.frames()[1];
  const opacityIs = (value) =>
    frame.waitForFunction((wanted) => getComputedStyle(document.querySelector('p')).opacity === wanted, value);
  await ready(frame);
  await opacityIs('0');
  await page.evaluate(() => scrollTo(0, 595));
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  assert.equal(await style(frame, 'p', 'opacity'), '0');
  await page.evaluate(() => scrollTo(0, 630));
  await opacityIs('1');
});

for (const around of ['width: 700px', 'width: 340px', 'width: 700px; scale: 0.6']) {
  test(`a slider can be dragged on a board inside "${around}"`, async (t) => {
    const { page } = await open(
      t,
      `${SCRIPT}<div style="${around}"><mc-geom-board><mc-shape name="k" type="slider" args="-4 4, 0 4, 0 1 4"></mc-shape></mc-geom-board></div>`,
    );
    await ready(page);
    const slider = await page.evaluateHandle(() => document.querySelector('mc-geom-board').entity('k'));
    const [handle, track] = await slider.evaluate((k) =>
      [k, k.baseline].map(({ rendNode }) => rendNode.getBoundingClientRect().toJSON()),
    );
    const [x, y] = [handle.x + handle.width / 2, handle.y + handle.height / 2];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + track.width / 2, y, { steps: 4 });
    await page.mouse.up();
    assert.equal((await slider.evaluate((k) => k.Value())).toFixed(0), '3');
  });
}
