import { open } from '../pages/browser.mjs';

const PLAYGROUND = '/_site/demo/playground.html';

/** Opens the playground, with the starter or with `markup`, and names its parts. */
export async function openPlayground(t, markup, options) {
  const hash = markup === undefined ? '' : `#markup=${encodeURIComponent(markup)}`;
  const { page, complaints } = await open(t, PLAYGROUND + hash, {
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
    async prepare(fresh) {
      await fresh.addInitScript(() =>
        addEventListener('message', ({ data }) => data.markup && setTimeout(() => (window.shown = data.markup))),
      );
      await options?.prepare?.(fresh);
    },
  });
  const editor = page.getByRole('textbox', { name: 'Markup' });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  await editor.waitFor();
  return {
    page,
    complaints,
    editor,
    press,
    preview: page.frameLocator('iframe[title="Preview"]'),
    /** The whole markup, of which the editor draws only what is in view. */
    text: () => page.locator('playground-editor').evaluate(({ markup }) => markup.text),
    /** Waits until the preview shows the markup as it is, and has come to rest. */
    async rested() {
      const { text, annotated } = await page
        .locator('playground-editor')
        .evaluate(({ markup: { text, annotated } }) => ({ text, annotated }));
      const frame = page.frames()[1];
      await frame.waitForFunction(
        (markup) =>
          window.shown === markup &&
          !document.body.style.minHeight &&
          [...document.querySelectorAll('mc-clip')].every(({ paused }) => paused),
        annotated,
      );
      await frame.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      return text;
    },
    shows: (pattern) => editor.filter({ hasText: pattern }).waitFor(),
    async copied(name) {
      await press(name);
      await page.getByText(name.includes('link') ? 'The link is copied' : 'The snippet is copied').waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}

/** With a way to do something, and get the markup that comes of it. */
export async function editing(t, markup, options) {
  const playground = await openPlayground(t, markup, { viewport: { width: 1400, height: 900 }, ...options });
  const { page, preview, press, text, rested } = playground;
  await rested();
  return {
    ...playground,
    async after(gesture) {
      const before = await text();
      await gesture();
      await page.waitForFunction((old) => document.querySelector('playground-editor').markup.text !== old, before);
      return rested();
    },
    choosing: (button, file) => async () => {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(button)]);
      await chooser.setFiles(file);
    },
    seek: (time) => preview.getByRole('slider', { name: 'Playhead' }).first().fill(`${time}`),
    field: (name) => page.locator('playground-panel').getByLabel(name, { exact: true }),
    async layer(name) {
      await page.getByRole('option', { name }).and(page.locator('.layers li')).first().click();
      await rested();
    },
  };
}

export async function drag(page, locator, across, down = 0) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + across, y + height / 2 + down, { steps: 3 });
  await page.mouse.up();
}
