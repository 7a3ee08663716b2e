import { after } from 'node:test';
import { openBrowser } from '../../tools/chromium.mjs';

export const { browser, origin, close } = await openBrowser();
after(close);

export const SCRIPT = '<script type="module" src="/dist/motion-clip.js"></script>';

export const ready = (page) =>
  page.evaluate(async () => {
    await customElements.whenDefined('mc-clip');
    await Promise.all(
      [
        ...document.querySelectorAll(
          'mc-clip, mc-geom-board, mc-trigger, mc-sheet, mc-connector, mc-layout, mc-player',
        ),
      ].map((clip) => clip.ready),
    );
  });

/** Opens a path, or markup as a page of its own. `complaints` collects errors and warnings; `loaded`, the responses. */
export async function open(test, what, { headers, prepare, ...options } = {}) {
  const page = await browser.newPage(options);
  test.after(() => page.close());
  const [complaints, loaded] = [[], []];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  page.on('response', (response) => loaded.push(response));
  const isMarkup = what.includes('<');
  const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="/demo/icon.svg">${what}`;
  await page.route('**/markup.html', (route) => route.fulfill({ contentType: 'text/html', headers, body }));
  await prepare?.(page);
  await page.goto(isMarkup ? `${origin}/markup.html` : new URL(what, origin).href);
  return { page, complaints, loaded };
}

export const style = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** What axe finds wrong in a page, or in a part of it. */
export async function axe(page, selector = 'html') {
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  const { violations } = await page.evaluate((within) => window.axe.run(within, { iframes: false }), selector);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
