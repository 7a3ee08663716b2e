// Drags an element by its handle in the playground, on a clip of one effect and on one of 200. Run `npm run site` first.
import { openBrowser } from '../tools/chromium.mjs';

const [MOVES, LIMIT] = [120, 2];

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function markupOf(count) {
  const each = (write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');
  const dot = (index) =>
    `<i id="d${index}" style="display: inline-block; width: 20px; height: 20px; background: teal"></i>`;
  const effect = (index) =>
    `<mc-effect selector="#d${index}" at="${index * 10}" from="opacity: 0.5; y: 9"></mc-effect>`;
  return `<mc-clip><div>${each(dot)}</div>${each(effect)}</mc-clip>`;
}

/** Runs in the preview: from each move of the pointer until the frame that shows it is drawn. */
function listen() {
  window.lags = [];
  const note = ({ timeStamp, buttons }) =>
    buttons && requestAnimationFrame(() => setTimeout(() => window.lags.push(performance.now() - timeStamp)));
  addEventListener('pointermove', note);
}

const { browser, origin, close } = await openBrowser();

async function measure(count) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.goto(`${origin}/_site/demo/playground.html#markup=${encodeURIComponent(markupOf(count))}`);
  const preview = page.frameLocator('iframe');
  await preview
    .locator('.bar')
    .nth(count - 1)
    .waitFor();
  const [, frame] = page.frames();
  await frame.evaluate(listen);
  const { x, y } = await preview.locator('#d0').boundingBox();
  await page.mouse.move(x + 9, y + 9);
  await page.mouse.down();
  await page.mouse.move(x + 9 + 2 * MOVES, y + 9, { steps: MOVES });
  const lag = median(await frame.evaluate(() => window.lags));
  const start = performance.now();
  await page.mouse.up();
  await frame.waitForFunction(() => document.querySelector('[from*="x: "]') && !document.body.style.minHeight);
  const drop = performance.now() - start;
  await page.close();
  return { lag, drop };
}

const [one, many] = [await measure(1), await measure(200)];
await close();
const frames = many.lag / (1000 / 60);
console.log(
  `A move is drawn after ${many.lag.toFixed(1)} ms with 200 effects, and ${one.lag.toFixed(1)} ms with one: ${frames.toFixed(2)} frames at 60 Hz, limit ${LIMIT}`,
);
console.log(`The drop is written and compiled after ${Math.round(many.drop)} ms, and ${Math.round(one.drop)} ms`);
if (frames > LIMIT) process.exitCode = 1;
