import { open } from '../pages/browser.mjs';

const PLAYGROUND = '/_site/demo/playground.html';

/** Opens the playground, with the starter or with `markup`, and names its parts. */
export async function openPlayground(t, markup, options) {
  const hash = markup === undefined ? '' : `#markup=${encodeURIComponent(markup)}`;
  const { page, complaints } = await open(t, PLAYGROUND + hash, {
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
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
    shows: (pattern) => editor.filter({ hasText: pattern }).waitFor(),
    async copied(name) {
      await press(name);
      await page.getByText(name.includes('link') ? 'The link is copied' : 'The snippet is copied').waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}
