// Measures each workload beside its peers, in turns within one run. Arguments pick workloads by part of their name.
// ROUNDS sets how many turns there are, and QUICK leaves out the peers that no limit depends on.
import { cpus } from 'node:os';
import { openBrowser } from '../tools/chromium.mjs';
import { openPage } from './measure.mjs';
import { workloads } from './workloads.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const figure = (value) => String(Number(value.toPrecision(value < 1 ? 2 : 3)));

/** Prints one figure of a workload, from each contender's samples. */
function report({ name, unit, against, limit, isCount = !against.length }, samples) {
  const costs = new Map([...samples].map(([contender, values]) => [contender, median(values)]));
  const ratio = costs.get('motion-clip') / (isCount ? 1 : Math.min(...against.map((peer) => costs.get(peer))));
  if (ratio > limit) process.exitCode = 1;
  const verdict = limit === undefined ? '' : `, ${ratio > limit ? 'OVER' : 'within'} the limit of ${limit}`;
  console.log(`${name}: ${figure(ratio)}${verdict}`);
  console.log(`  ${[...costs].map(([contender, cost]) => `${contender} ${figure(cost)}`).join(', ')} ${unit}`);
}

const filters = process.argv.slice(2).map((filter) => filter.toLowerCase());
const session = await openBrowser();
console.log(`Chromium ${session.browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${ROUNDS}\n`);

try {
  for (const workload of workloads) {
    const { name, path, run, against, also = [], figures } = workload;
    if (filters.length && !filters.some((filter) => name.toLowerCase().includes(filter))) continue;
    const samples = new Map(
      ['motion-clip', ...against, ...(process.env.QUICK ? [] : also)].map((contender) => [contender, []]),
    );
    for (let round = 0; round < ROUNDS; round++) {
      for (const [contender, values] of samples) {
        const page = await openPage(session, path);
        values.push(
          await run(page, contender).catch((cause) =>
            Promise.reject(new Error(`${name}: ${contender} failed.`, { cause })),
          ),
        );
        await page.close();
      }
    }
    if (!figures) report(workload, samples);
    for (const [key, part] of Object.entries(figures ?? {})) {
      const own = [...samples].map(([contender, values]) => [contender, values.map((value) => value[key])]);
      report({ ...part, against, name: `${name}, ${part.name}` }, own);
    }
  }
} finally {
  await session.close();
}
