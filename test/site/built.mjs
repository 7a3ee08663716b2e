import { readdirSync } from 'node:fs';

/** The checkout's server has the site here, which is also the test that it works under a base path. */
export const SITE = '/_site';

export const builtPages = readdirSync('_site', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.html') && !file.includes('/clips/'));

/** These are only ever seen inside another page. */
export const isFramed = (path) => /^demo\/(example-|tile-|playground-preview)/.test(path);
