// The tags of a page that is already showing start in turns.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, ready } from './browser.mjs';

const CLIPS = Array.from(
  { length: 30 },
  () => '<mc-clip><p>Text</p><mc-effect selector="p" from="opacity: 0"></mc-effect></mc-clip>',
).join('');

/** Loads the script with a clock on which each reading takes 5 ms, and runs `then` straight after it. */
async function load(t, markup, { isPainted = true, then = '' } = {}) {
  const { page } = await open(t, `<h1>Page</h1>${markup}`);
  await page.waitForFunction(() => performance.getEntriesByType('paint').length);
  const seen = await page.evaluate(
    async ([painted, code]) => {
      let time = 0;
      performance.now = () => (time += 5);
      if (!painted) performance.getEntriesByType = () => [];
      await import('/dist/motion-clip.js');
      return { started: document.getAnimations().length, result: new Function(code)() };
    },
    [isPainted, then],
  );
  return { page, ...seen };
}

test('many clips do not all start in one task, and each is ready in the end', async (t) => {
  const { page, started } = await load(t, CLIPS);
  assert.ok(started < 10, `${started} started at once`);
  await ready(page);
  assert.equal(await page.evaluate(() => document.getAnimations().length), 30);
});

test('before the first paint, all that is on the screen has its first frame at once', async (t) => {
  const style = '<style>h1, p { margin: 0; height: 20px } div { height: 300vh }</style>';
  const { started } = await load(t, `${style}${CLIPS}<div></div>${CLIPS}`, { isPainted: false });
  assert.ok(started >= 30 && started < 40, `${started} started at once`);
});

test('a script that follows at once finds clips and triggers at work', async (t) => {
  const { result } = await load(
    t,
    `${CLIPS}<mc-clip id="last"><mc-effect selector="b" duration="700" from="opacity: 0"></mc-effect><b>Text</b></mc-clip>
    <mc-trigger event="click" source="h1"><mc-effect from="opacity: 0"></mc-effect></mc-trigger>`,
    { then: 'const h1 = document.querySelector("h1"); h1.click(); return [last.duration, h1.getAnimations().length]' },
  );
  assert.deepEqual(result, [700, 1]);
});
