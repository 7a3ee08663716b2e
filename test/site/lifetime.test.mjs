import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { open, origin, ready, SCRIPT, style } from '../pages/browser.mjs';
import { EVERYTHING } from '../pages/everything.mjs';

const grow = (attributes = '') => `<mc-effect selector="p" from="width: 0" to="width: 100" ${attributes}></mc-effect>`;

test('a clip is whole when the parser pauses inside it', async (t) => {
  let resume;
  const server = createServer((_request, response) => {
    response.writeHead(200, { 'content-type': 'text/html' });
    response.write(
      `<!doctype html><link rel="icon" href="data:,"><script src="${origin}/dist/motion-clip.all.js"></script><mc-clip autoplay>${grow()}<mc-trigger event="click" for="late"></mc-trigger>`,
    );
    resume = () =>
      response.end(`<p>Text</p>${grow('at="prev.end" duration="60s"')}</mc-clip><mc-clip id="late"></mc-clip>`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  const prepare = (page) =>
    void page
      .waitForFunction(() => document.querySelector('mc-clip')?.duration > 0, null, { polling: 50 })
      .then(() => setTimeout(resume, 700));
  const { page, complaints } = await open(t, `http://127.0.0.1:${server.address().port}/`, { prepare });
  await ready(page);
  assert.deepEqual(
    [
      await page
        .locator('mc-clip')
        .first()
        .evaluate((clip) => [clip.duration, clip.paused]),
      complaints,
    ],
    [[60_500, false], []],
  );
});

test('a clip finishes in a tab that gets no frames', async (t) => {
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip><p>Text</p>${grow('duration="200" add-class-at-end="done"')}</mc-clip>`,
  );
  await ready(page);
  await page.locator('mc-clip').evaluate((clip) => {
    window.requestAnimationFrame = () => 0;
    clip.play();
    return clip.finished;
  });
  assert.equal(await style(page, 'p.done', 'width'), '100px');
});

test('two copies of the script on one page do no harm', async (t) => {
  const { page, complaints } = await open(
    t,
    `<script src="/dist/motion-clip.all.js"></script>${SCRIPT}<mc-clip><p>Text</p>${grow()}</mc-clip>`,
  );
  await ready(page);
  assert.deepEqual(
    [await page.evaluate(() => document.getAnimations().length), await style(page, 'p', 'width'), complaints],
    [1, '0px', []],
  );
});

test(
  '200 mounts and removals of every tag leave no element, listener, observer or timer',
  { timeout: 150_000 },
  async (t) => {
    const track = () => {
      const live = (window.live = new Set());
      const { setTimeout: set, clearTimeout: clear } = window;
      window.setTimeout = (work, wait) => {
        const id = set(() => (live.delete(id), work()), wait);
        return (live.add(id), id);
      };
      window.clearTimeout = (id) => (live.delete(id), clear(id));
      for (const { prototype } of [IntersectionObserver, ResizeObserver]) {
        const { observe, disconnect } = prototype;
        Object.assign(prototype, {
          observe(target) {
            live.add(this);
            observe.call(this, target);
          },
          disconnect() {
            live.delete(this);
            disconnect.call(this);
          },
        });
      }
    };
    const { page } = await open(t, SCRIPT, { prepare: (fresh) => fresh.addInitScript(track) });
    const devtools = await page.context().newCDPSession(page);
    const light = EVERYTHING.replace(/<video.*?<\/video>|<mc-effect selector="video".*?<\/mc-effect>| axis grid/g, '');
    async function after(rounds, copies) {
      await page.evaluate(
        async ([html, count]) => {
          for (let round = 0; round < count; round++) {
            document.body.innerHTML = html;
            await Promise.all(
              [...document.querySelectorAll('mc-clip, mc-geom-board, mc-player')].map((tag) => tag.ready),
            );
            await new Promise(requestAnimationFrame);
            (window.refs ??= []).push(
              ...[...document.body.querySelectorAll('*')].map((element) => new WeakRef(element)),
            );
            document.body.replaceChildren();
          }
        },
        [light.repeat(copies), rounds],
      );
      for (let pass = 0; pass < 3; pass++) {
        await page.waitForTimeout(150);
        await devtools.send('HeapProfiler.collectGarbage');
      }
      const { jsEventListeners } = await devtools.send('Memory.getDOMCounters');
      return {
        jsEventListeners,
        ...(await page.evaluate(() => ({
          elements: window.refs.flatMap((ref) => ref.deref()?.localName ?? []).join(),
          live: window.live.size,
        }))),
      };
    }
    const { jsEventListeners } = await after(1, 1);
    const left = await after(50, 4);
    assert.deepEqual([left.elements, left.live], ['', 0]);
    assert.ok(
      left.jsEventListeners <= jsEventListeners,
      `${left.jsEventListeners} listeners, from ${jsEventListeners}`,
    );
  },
);
