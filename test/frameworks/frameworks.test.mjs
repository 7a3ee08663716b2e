import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { npm } from '../../tools/npm.mjs';
import { open, style } from '../pages/browser.mjs';
import { build, home, install, SITES } from './sites.mjs';

await install();

/** Runs in the page. On every frame it notes how much of the heading and the card a reader can see. */
function watch(lateBy) {
  Object.assign(window, { lateBy, seen: { h1: [], '.card': [] }, shift: 0 });
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ value, hadRecentInput }) => hadRecentInput || (window.shift += value)),
  ).observe({ type: 'layout-shift' });
  const look = () => {
    for (const [selector, log] of Object.entries(window.seen)) {
      const element = document.querySelector(selector);
      if (!element?.checkVisibility() || element.getBoundingClientRect().top > innerHeight) continue;
      let opacity = 1;
      for (
        let box = element.querySelector('motion-char') ?? element.querySelector('motion-word') ?? element;
        box;
        box = box.parentElement
      )
        opacity *= getComputedStyle(box).opacity;
      log.push(opacity);
    }
  };
  // A resize observer hears last in a frame, just before the paint.
  const last = new ResizeObserver(look);
  const onFrame = () => {
    last.disconnect();
    if (document.documentElement) last.observe(document.documentElement);
    requestAnimationFrame(onFrame);
  };
  onFrame();
}

const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 };

const visit = (t, address, { lateBy = 0, isSlow = false } = {}) =>
  open(t, address, {
    async prepare(page) {
      await page.addInitScript(watch, lateBy);
      if (isSlow) await (await page.context().newCDPSession(page)).send('Network.emulateNetworkConditions', SLOW_4G);
    },
  });

/** Waits until something shows whole, and tells whether it faded in. It must never have shown and then gone. */
async function shows(page, selector) {
  await page.waitForFunction(
    (key) => window.seen[key].length > 20 && window.seen[key].slice(-20).every((opacity) => opacity === 1),
    selector,
  );
  const log = await page.evaluate((key) => window.seen[key], selector);
  assert.ok(
    log.every((opacity, index) => !index || opacity > log[index - 1] - 0.01),
    `${selector} flashed: ${log}`,
  );
  return log.some((opacity) => opacity > 0 && opacity < 1);
}

const hydrated = (page) => page.waitForSelector('#ticker [data-mc-copy]', { state: 'attached' });

for (const name of Object.keys(SITES))
  test(name, async (site) => {
    const { printed, origin } = await build(name);

    await site.test('builds with no warning because of us', () => {
      const warnings = printed.split('\n').filter((line) => /warn|\(!\)|⚠|larger than|\beval\b/i.test(line));
      // Nuxt says the first of a setting of its own, in any app, and the second whenever the machine is busy.
      assert.deepEqual(
        warnings.filter((line) => !/css\.devSourcemap|PLUGIN_TIMINGS/.test(line)),
        [],
      );
    });

    await site.test('animates, takes changes of state, and goes to another page and back', async (t) => {
      const { page, complaints } = await visit(t, origin);
      await page.waitForSelector('output:text("1")');
      assert.equal(await shows(page, 'h1'), true);
      assert.deepEqual(
        [await page.textContent('#count'), await style(page, '#count', 'opacity')],
        ['1,200 trees', '1'],
      );

      await hydrated(page);
      await page.click('#change');
      await page.waitForFunction(() => document.querySelector('mc-layout').textContent.trim() === 'ca');
      await hydrated(page);
      assert.match(await page.textContent('#ticker'), /^(Sale today)+$/);
      await page.click('#open');
      await page.waitForFunction(() => document.querySelector('dialog').getAnimations().length);
      await page.keyboard.press('Escape');
      await page.waitForSelector('dialog', { state: 'hidden' });

      await page.click('a');
      await page.waitForFunction(
        () =>
          document.querySelector('h1')?.textContent === 'Hello' &&
          document.querySelector('mc-clip').currentTime === 500,
      );
      await page.goBack();
      await hydrated(page);
      await page.evaluate(() => scrollTo(0, 9999));
      assert.equal(await shows(page, '.card'), true);
      assert.deepEqual(complaints, []);
    });

    for (const [when, conditions] of Object.entries({
      'on slow 4G': { isSlow: true },
      'when hydration is late': { lateBy: 700 },
      'when hydration comes after the cloak has given up': { lateBy: 2600 },
    }))
      await site.test(`has no error, flash or layout shift ${when}`, async (t) => {
        const { page, complaints } = await visit(t, origin, conditions);
        await page.evaluate(() => (window.first = document.querySelector('h1 em')));
        await hydrated(page);
        await page.waitForSelector('output:text("1")');
        await shows(page, 'h1');
        await page.evaluate(() => scrollTo(0, 9999));
        assert.equal(await shows(page, '.card'), true);
        assert.deepEqual(
          [complaints, await page.evaluate(() => [window.first.isConnected, window.shift])],
          [[], [true, 0]],
        );
      });

    await site.test('fetches no feature for a page with one fade, and plays it from the server', async (t) => {
      const { page, loaded, complaints } = await visit(t, `${origin}/hello`);
      assert.equal(await shows(page, 'h1'), true);
      await page.waitForLoadState('networkidle');
      const scripts = await Promise.all(
        loaded.filter((response) => response.url().endsWith('.js')).map((response) => response.text()),
      );
      const named = [
        ...(await (await fetch(`${origin}/hello`)).text()).matchAll(/rel="prefetch"[^>]*href="([^"]+\.js)"/g),
      ];
      scripts.push(...(await Promise.all(named.map(async ([, path]) => (await fetch(new URL(path, origin))).text()))));
      assert.deepEqual(
        [complaints, scripts.join().match(/data-mc-marquee|JSXGraph|DOMPurify|data-mc-exit|data-mc-while/g)],
        [[], null],
      );
    });
  });

test("the manual's examples are these sites' files", () => {
  const shown = [...readFileSync('docs/server-rendering.md', 'utf8').matchAll(/<!-- (\S+) -->\n```\w+\n([^]*?)```/g)];
  assert.deepEqual([...new Set(shown.map(([, path]) => path.split('/')[0]))], Object.keys(SITES));
  for (const [, path, text] of shown) assert.equal(text, readFileSync(`test/frameworks/${path}`, 'utf8'), path);
});

test('an install takes at most 60 MB, and its command runs', (t) => {
  const alone = join(home, 'alone');
  mkdirSync(alone, { recursive: true });
  writeFileSync(join(alone, 'package.json'), '{}');
  npm(`install --ignore-scripts --prefer-offline ../${readdirSync(home).find((file) => file.endsWith('.tgz'))}`, alone);
  const bytes = readdirSync(alone, { recursive: true }).reduce(
    (sum, file) => sum + statSync(join(alone, file)).blocks * 512,
    0,
  );
  t.diagnostic(`${(bytes / 1e6).toFixed(1)} MB`);
  assert.ok(bytes <= 60e6);
  assert.match(execSync('npx --no-install motion-clip --help', { cwd: alone, encoding: 'utf8' }), /render/);
});
