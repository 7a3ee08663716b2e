// Runs sheets that were written for the original MotorCortex, from a folder beside the checkout or the one in MSS_SHEETS.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { open, style } from './browser.mjs';

const folder = process.env.MSS_SHEETS ?? '../shared/data/mss';

const div = (names, inside = '') =>
  `<div class="${names}" data-delay="100" data-duration="100" data-percentage="40%">${inside}</div>`;

const sheets = {
  'legacy-banner-1.mss': {
    scene:
      [
        'layer-1',
        'howmany hdn',
        'info-rows',
        'info-row contains-thess',
        'info-row not-contains-thess',
        'text no-thess',
        'thess',
        'trophies hdn',
        'what',
        'logo',
        'player',
        'trophy',
        'to-be-shown',
        'follow hdn',
      ]
        .map((names) => div(names))
        .join('') +
      div('yellow', div('text')) +
      div('black', div('text')),
    events: ['anim'],
    ends: [
      ['.player.hdn', 'opacity', '0'],
      ['.yellow .text', 'left', '100px'],
      ['.follow:not(.hdn)', 'opacity', '1'],
      ['.contains-thess', 'height', '642px'],
    ],
  },
  'legacy-graphs.mss': {
    scene: div('bar', div('percentage') + div('number biggest')),
    events: ['showBars', 'highlight'],
    ends: [
      ['.percentage', 'background-color', 'rgb(0, 102, 102)'],
      ['.number', 'background-color', 'rgb(0, 63, 63)'],
      ['.number', 'color', 'rgb(255, 255, 255)'],
    ],
  },
  'legacy-lists.mss': {
    scene: div('listContainer', div('listitem picked') + div('listitem other')),
    events: ['stop', 'unclick', 'click', 'reverse', 'stop-and-reverse', 'reverse-loop'],
    ends: [
      ['.picked', 'transform', 'matrix(1, 0, 0, 1, 100, 0)'],
      ['.other', 'opacity', '0.5'],
    ],
    mistakes: [/:\d+:\d+: in "easingeaseOutBack", a colon is missing/],
  },
};

for (const [name, { scene, events, ends, mistakes = [] }] of Object.entries(sheets)) {
  const path = join(folder, name);
  test(
    `every event of ${name} runs to its end`,
    { skip: !existsSync(path) && 'the sheet is absent', timeout: 60_000 },
    async (t) => {
      // The sheets run for minutes, so every time is cut to a two-hundredth.
      const body = readFileSync(path, 'utf8').replace(
        /(duration|delay):\s*(\d+)/g,
        (_, key, time) => `${key}:${time / 200}`,
      );
      const prepare = (page) => page.route('**/sheet.mss', (route) => route.fulfill({ body }));
      const { page, complaints } = await open(
        t,
        `<style>div { position: relative; height: 50px; background: black }</style>${scene}`,
        { prepare },
      );
      await page.evaluate(async (names) => {
        const motor = new (await import('/dist/script.js')).MotorCortex();
        await motor.loadMSS('/sheet.mss');
        for (const event of names)
          await motor.trigger(event, { target: document.querySelector('.picked') ?? document.body });
      }, events);
      for (const [selector, property, value] of ends)
        assert.equal(await style(page, selector, property), value, selector);
      assert.equal(complaints.length, mistakes.length, complaints.join('\n'));
      mistakes.forEach((pattern, index) => assert.match(complaints[index], pattern));
    },
  );
}
