import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { after } from 'node:test';
import { open } from '../pages/browser.mjs';
import { startSite } from './site.mjs';

export const site = await startSite();

after(() => {
  const log = `${site.folder}/wp-content/debug.log`;
  const ours = existsSync(log)
    ? readFileSync(log, 'utf8')
        .split('\n')
        .filter((line) => line.includes('plugins/motion-clip'))
    : [];
  site.stop();
  assert.deepEqual(ours, []);
});

export const THEMES = ['twentytwentyfour', 'classic'];

/** Opens a page of the site. No request leaves it. */
export const visit = (t, path, { prepare, ...options } = {}) =>
  open(t, site.origin + path, {
    viewport: { width: 1280, height: 800 },
    async prepare(page) {
      await page.route(
        (url) => /^http/.test(url.protocol) && url.origin !== site.origin,
        (route) => route.abort(),
      );
      await prepare?.(page);
    },
    ...options,
  });

/** As the editor writes a block's attributes. */
const serialized = (attributes) =>
  JSON.stringify(attributes).replace(/[<>&]|\\"/g, (mark) => `\\u00${mark.at(-1).charCodeAt(0).toString(16)}`);

export const block = (name, attributes, html) =>
  `<!-- wp:${name} ${serialized(attributes)} -->${html}<!-- /wp:${name} -->`;

export const animated = (settings) => ({ metadata: { motionClip: { version: 1, ...settings } } });

/** Logs in and opens an editor. `canvas` holds the blocks. */
export async function edit(t, user, path) {
  const opened = await visit(t, '/wp-login.php', {
    prepare: (page) =>
      page.request.post(`${site.origin}/wp-login.php`, { form: { log: user, pwd: 'secret' }, maxRedirects: 0 }),
  });
  const { page } = opened;
  await page.goto(`${site.origin}/wp-admin/${path}`);
  await page.waitForFunction(
    () => window.wp?.data?.select('core/preferences') && document.querySelector('iframe[name=editor-canvas]'),
  );
  await page.evaluate(() => {
    for (const scope of ['core/edit-post', 'core/edit-site'])
      window.wp.data.dispatch('core/preferences').set(scope, 'welcomeGuide', false);
  });
  return { ...opened, canvas: page.frameLocator('iframe[name=editor-canvas]') };
}

export const blocksOf = (page) => page.evaluate(() => window.wp.data.select('core/block-editor').getBlocks());

/** Saves the post as published, and gives its id. */
export async function publishFrom(page) {
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await page.getByLabel('Editor publish').getByRole('button', { name: 'Publish', exact: true }).click();
  await page.getByRole('link', { name: 'View Post' }).first().waitFor();
  return page.evaluate(() => window.wp.data.select('core/editor').getCurrentPostId());
}
