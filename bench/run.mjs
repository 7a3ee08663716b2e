// Measures each workload beside its peers, in turns within one run. Arguments pick workloads by part of their name.
import { cpus } from 'node:os';
import { openBrowser } from '../scripts/chromium.mjs';
import { movingPoints, openPage, playing, revealing, scrollingPast } from './measure.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);

const play = (plan) => (page, contender) => playing(page, contender, plan);

/** The ratio is our cost over that of the cheapest of `against`. */
const workloads = [
  { name: 'Play together', unit: 'ms/s', run: play('together'), against: ['GSAP', 'anime.js'], limit: 0.05 },
  { name: 'Play a cascade', unit: 'ms/s', run: play('cascade'), against: ['GSAP', 'anime.js'], limit: 0.05 },
  {
    name: 'Scroll-driven, script',
    unit: 'ms',
    path: 'scroll.html',
    run: (page, contender) => scrollingPast(page, contender, 'ScriptDuration'),
    against: ['ScrollTrigger'],
    limit: 0.01,
  },
  { name: 'Scroll-driven, all work', unit: 'ms', path: 'scroll.html', run: scrollingPast, against: ['ScrollTrigger'] },
  { name: 'Reveal on scroll', unit: 'ms', path: 'scroll.html', run: revealing, against: ['ScrollTrigger'], limit: 1 },
  {
    name: 'Geometry, 200 points',
    unit: 'ms a frame',
    path: 'geometry.html',
    run: movingPoints,
    against: ['JSXGraph'],
    limit: 1.3,
  },
];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const figure = (value) => String(Number(value.toPrecision(value < 1 ? 2 : 3)));

const filters = process.argv.slice(2).map((filter) => filter.toLowerCase());
const session = await openBrowser();
console.log(`Chromium ${session.browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${ROUNDS}\n`);

try {
  for (const { name, unit, path, run, against, limit } of workloads) {
    if (filters.length && !filters.some((filter) => name.toLowerCase().includes(filter))) continue;
    const samples = new Map(['motion-clip', ...against].map((contender) => [contender, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [contender, values] of samples) {
        const page = await openPage(session, path);
        values.push(await run(page, contender));
        await page.close();
      }
    }
    const costs = new Map([...samples].map(([contender, values]) => [contender, median(values)]));
    const ratio = costs.get('motion-clip') / Math.min(...against.map((peer) => costs.get(peer)));
    if (ratio > limit) process.exitCode = 1;
    console.log(
      `${name}: ${figure(ratio)}${limit ? `, ${ratio > limit ? 'OVER' : 'within'} the limit of ${limit}` : ''}`,
    );
    console.log(`  ${[...costs].map(([contender, cost]) => `${contender} ${figure(cost)}`).join(', ')} ${unit}`);
  }
} finally {
  await session.close();
}
