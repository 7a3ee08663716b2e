// Loads the landing page with the CPU slowed four times, reads its top for a moment, and scrolls through it.
import { setTimeout as sleep } from 'node:timers/promises';
import { landingPages } from './landing-page.mjs';
import { servePage, slowDown } from './serve-page.mjs';
import { scrollDown } from './wheel.mjs';

/** Runs in the page. Blocking time is what each long task takes beyond 50 ms. */
function record() {
  const totals = (window.totals = { blocking: 0, shift: 0 });
  const observe = (type, add) =>
    new PerformanceObserver((list) => list.getEntries().forEach(add)).observe({ type, buffered: true });
  observe('longtask', ({ duration }) => (totals.blocking += duration - 50));
  observe('layout-shift', ({ value }) => (totals.shift += value));
}

/** Runs in the page: what its last card, last figure and picture show. */
function shown() {
  const last = (selector) => [...document.querySelectorAll(selector)].at(-1);
  const { top } = last('img').getBoundingClientRect();
  const lift = Math.round(last('.picture').getBoundingClientRect().top - top);
  return `${getComputedStyle(last('.card')).opacity} ${last('.figure').textContent} ${lift}`;
}

export async function visitLanding({ browser }, contender, isSlow) {
  const server = await servePage(landingPages[contender]);
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  const expect = async (wanted) => {
    const found = await page.evaluate(shown);
    if (found !== wanted) throw new Error(`the page shows ${found}, not ${wanted}`);
  };
  try {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    if (isSlow) await slowDown(devtools);
    await page.addInitScript(record);
    await page.goto(server.address);
    await sleep(2500);
    await expect('0 0 0');
    await scrollDown(
      page,
      devtools,
      await page.evaluate(() => document.documentElement.scrollHeight - innerHeight),
      1000,
    );
    await sleep(1500);
    const { metrics } = await devtools.send('Performance.getMetrics');
    await expect('1 9600 200');
    const { blocking, shift } = await page.evaluate(() => window.totals);
    return { blocking, busy: metrics.find(({ name }) => name === 'TaskDuration').value * 1000, shift };
  } finally {
    await page.close();
    server.close();
  }
}
