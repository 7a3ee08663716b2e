// The editor's main gestures in Firefox and WebKit, with a real mouse and keyboard.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { giveInput } from '../../tools/input.mjs';
import { origin } from '../pages/browser.mjs';
import { browsers } from '../pages/browsers.mjs';

const MARKUP = `<mc-clip>
  <h2 style="margin: 20px; padding: 10px; width: 200px">Hot <b>tea</b></h2>
  <p style="width: 60px; height: 60px; margin: 40px; background: teal"></p>
  <mc-effect selector="p" to="x: 100" duration="1000"></mc-effect>
</mc-clip>`;

/** Runs in a page. It also looks in the clip's timeline, and among the handles. */
function boxOf([selector, label]) {
  const found = [document, ...['mc-clip', 'playground-handles'].map((tag) => document.querySelector(tag)?.shadowRoot)]
    .flatMap((root) => [...(root?.querySelectorAll(selector) ?? [])])
    .find((element) => element.getClientRects().length && (!label || element.textContent.trim() === label));
  found?.scrollIntoView({ block: 'nearest' });
  return found?.getBoundingClientRect().toJSON();
}

async function until(look, wanted) {
  for (const start = Date.now(); Date.now() - start < 20_000; await sleep(50)) {
    const seen = await look().catch(() => undefined);
    if (seen) return seen;
  }
  assert.fail(`There is no ${wanted}.`);
}

async function editing(t, name) {
  const address = `${origin}/_site/demo/playground.html#markup=${encodeURIComponent(MARKUP)}`;
  const page = await browsers[name](t, address, { width: 1280, height: 1000 });
  const inPage = (call, argument = null) => page.evaluate(call, argument);
  const inPreview = (call, argument = null) =>
    page.frames ? page.frames()[1].evaluate(call, argument) : page.evaluate(call, argument, 0);
  const text = () => inPage(() => document.querySelector('playground-editor').markup.text);
  const isAtRest = () => !document.body.style.minHeight && document.querySelector('mc-clip').paused;
  const pointIn = ({ x, y, width, height }, part) => [x + width * part, y + height / 2].map(Math.round);
  const input = (...steps) => giveInput(page, steps);
  const CLICK = [{ down: true }, { down: false }];
  async function inFrame(selector, part = 0.5) {
    const box = await until(() => inPreview(boxOf, [selector]), selector);
    const frame = await inPage(() => document.querySelector('iframe').getBoundingClientRect().toJSON());
    return pointIn({ ...box, x: box.x + frame.x, y: box.y + frame.y }, part);
  }
  await until(() => inPreview(isAtRest), 'preview');
  return {
    inFrame,
    inPanel: async (selector, label) =>
      pointIn(await until(() => inPage(boxOf, [selector, label]), label ?? selector), 0.5),
    click: (move) => input({ move }, ...CLICK),
    doubleClick: (move) => (page.mouse ? page.mouse.click(...move, { count: 2 }) : input({ move }, ...CLICK, ...CLICK)),
    drag: ([x, y], across, down) =>
      input(
        { move: [x, y] },
        { down: true },
        ...[0.5, 1].map((part) => ({ move: [x + across * part, y + down * part] })),
        { down: false },
      ),
    async type(...keys) {
      for (const key of keys) await input({ key });
    },
    /** The markup that comes of a gesture, once the preview shows it. */
    async after(gesture) {
      const before = await text();
      await inPreview(() => void (document.querySelector('mc-clip').isOld = true));
      await gesture();
      await until(async () => (await text()) !== before, 'edit');
      await until(() => inPreview(() => !document.querySelector('mc-clip').isOld), 'new preview');
      await until(() => inPreview(isAtRest), 'rest');
      return text();
    },
  };
}

for (const name of ['Firefox', 'WebKit'])
  test(`in ${name}, an author drags, turns, retimes, types, adds an effect and undoes`, async (t) => {
    const { inFrame, inPanel, click, doubleClick, drag, type, after } = await editing(t, name);
    assert.match(await after(async () => drag(await inFrame('main p'), 0, 30)), / from="y: 30"/);
    assert.match(await after(() => type('Shift+ArrowRight')), / from="y: 30; x: 10"/);
    const [, middle] = await inFrame('main p');
    const top = await inFrame('[part~=turn]');
    assert.match(await after(() => drag(top, 60, middle - top[1])), /rotate: (89|90|91)"/);
    assert.match(await after(async () => drag(await inFrame('.bar'), 100, 0)), / at="\d{3}"/);
    await doubleClick(await inFrame('main h2', 0.9));
    await inFrame('playground-words');
    const typed = await after(() => type('ArrowRight', 's', 'Shift+Enter', 'o', 'k', 'Shift+Enter', 'Enter'));
    assert.match(typed, />Hot <b>teas<br>ok<\/b><\/h2>/);
    await click(await inPanel('playground-panel button', 'Add effect'));
    const added = await after(async () => click(await inPanel('dialog button', 'zoom-in')));
    assert.match(added, /<mc-effect selector="h2" at="prev.end" preset="zoom-in">/);
    assert.equal(await after(async () => click(await inPanel('[aria-label=Undo]'))), typed);
  });
