import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { rollup } from 'rollup';
import configs from '../../rollup.config.mjs';
import { open, ready, SCRIPT } from '../pages/browser.mjs';

/** The real build, but for one more module in the main file: a timeline pass that counts each clip's compiles. */
async function buildCounting() {
  const counter = `
    import { originOf } from '../src/core/definition/index.js';
    import { timelinePasses } from '../src/core/tracks/index.js';
    window.compiles = new Map();
    timelinePasses.set('counting', {
      finish({ placements }) {
        const { element } = originOf(placements[0].run.item.definition);
        if (element.toJSON) window.compiles.set(element, (window.compiles.get(element) ?? 0) + 1);
      },
    });`;
  const counting = {
    name: 'counting',
    transform: (code, id) => (/elements.everyday/.test(id) ? code + counter : null),
  };
  const [{ output, ...input }] = configs;
  const bundle = await rollup({ ...input, plugins: [...input.plugins, counting], onwarn() {} });
  const built = await bundle.generate({ ...output, plugins: output.plugins.filter(({ name }) => name !== 'minifier') });
  return new Map(built.output.map(({ fileName, code }) => [`/dist/${fileName}`, code]));
}

const files = await buildCounting();

/** Runs in the page. One that has nothing to draw may never be told that it is idle. */
const whenIdle = () => new Promise((idle) => setTimeout(() => requestIdleCallback(idle, { timeout: 1500 }), 100));

/** Lets scripts through in batches, each once the page has digested the last. A batch is one round trip. */
async function inBatches(page, trips) {
  const held = [];
  let isBusy = false;
  async function release() {
    isBusy = true;
    while (held.length) {
      // A script is compiled off the main thread, so an idle page may not have run it yet.
      if (trips.flat().includes('motion-clip'))
        await page.evaluate(() => customElements.whenDefined('mc-clip').then(() => {}));
      for (let asked = 0; asked < held.length;) {
        asked = held.length;
        await page.evaluate(whenIdle);
      }
      const batch = held.splice(0).map((route) => [route, new URL(route.request().url()).pathname]);
      trips.push(batch.map(([, path]) => basename(path, '.js')));
      await Promise.all(
        batch.map(([route, path]) =>
          route.fulfill({ body: files.get(path.replace('/_site', '')), contentType: 'text/javascript' }),
        ),
      );
    }
    isBusy = false;
  }
  await page.route(/\/dist\/(?!motion-clip\.all).*\.js/, (route) => {
    held.push(route);
    // A page that is closed has nothing left to count.
    if (!isBusy) release().catch(() => {});
  });
}

async function load(t, what) {
  const trips = [];
  const { page, complaints } = await open(t, what, { prepare: (fresh) => inBatches(fresh, trips) });
  await ready(page);
  assert.deepEqual(complaints, []);
  return { trips, compiles: await page.evaluate(() => [...window.compiles.values()]) };
}

/** These use everyday features alone. The banner's clip file shows a further need. Every other demo takes two trips. */
const TRIPS = {
  words: 1,
  circles: 1,
  hero: 1,
  hover: 1,
  reveal: 1,
  story: 1,
  banner: 3,
};

/** These compile once more: to see where a target moves to, or with the Lottie file that they have waited for. */
const MEASURING = ['logo', 'presets', 'search', 'sort', 'lottie', 'product'];

for (const name of readdirSync('demo').filter((file) => file.endsWith('.html'))) {
  test(`demo/${name} gets its script in the fewest round trips, and compiles once`, async (t) => {
    const { trips, compiles } = await load(t, `/_site/demo/${name}`);
    const demo = basename(name, '.html');
    assert.ok(trips.length <= (TRIPS[demo] ?? 2), JSON.stringify(trips));
    assert.ok(Math.max(...compiles) <= (MEASURING.includes(demo) ? 2 : 1), `compiles: ${compiles}`);
  });
}

const clip = (effect, scene = '<p>Text</p>', attributes = '') =>
  `<mc-clip ${attributes}>${scene}<mc-effect selector="p" ${effect}></mc-effect></mc-clip>`;

const PATH = '<svg><path d="M0 0H9" stroke="red"/></svg>';

for (const [what, markup, expected] of [
  [
    'an everyday reveal',
    `<p>Text</p><mc-trigger event="view" source="p" threshold="0.2"><mc-effect preset="slide-in" delay="@stagger(0, 300)"></mc-effect></mc-trigger>${clip('split="chars" preset="fade-in"')}`,
    1,
  ],
  ['a clip that scrolling drives', clip('to="x: 9"', '<p>Text</p><mc-trigger event="scroll"></mc-trigger>'), 1],
  ['an expression', clip('to="x: @expression(index * 2)"'), 2],
  [
    'a template with sums and tags in it',
    clip(
      'to="x: 9"',
      `<template><p>{{ 1 + 1 }}</p>${PATH}<mc-effect selector="path" from="draw: 0"></mc-effect></template>`,
    ),
    2,
  ],
  [
    'a clip, a reaction and a sheet that each need something else',
    `${clip('to="x: 9"', '<p>Text</p><mc-step></mc-step>', 'controls')}${PATH}
    <mc-trigger event="click" source="path"><mc-effect to="morph: M0 0V9"></mc-effect></mc-trigger>
    <mc-sheet><script type="text/mss">p:go { top: @index * 5 }</script></mc-sheet>`,
    2,
  ],
  ['a board with a graph', '<mc-geom-board><mc-shape type="functiongraph" args="x"></mc-shape></mc-geom-board>', 2],
  ['a clip file that needs a feature', `<mc-clip src="/test/released/version-1/steps.json"></mc-clip>`, 3],
]) {
  test(`${what} takes ${expected} round trip(s) for script, and one compile`, async (t) => {
    const { trips, compiles } = await load(t, SCRIPT + markup);
    assert.deepEqual([trips.length, Math.max(...compiles)], [expected, 1], JSON.stringify(trips));
  });
}
