// The library in parts that a packed file is joined from, with no bundler: the core, and each feature by itself.
import { readFileSync } from 'node:fs';
import { noticesOf } from './licences.mjs';

/** @type {import('rollup').Plugin} */
export const withoutEveryday = {
  name: 'without-everyday',
  load: (id) => (/elements.everyday\.js$/.test(id) ? '' : null),
};

/**
 * Puts all chunks in one file, each with the licences that it needs.
 * @type {import('rollup').Plugin}
 */
export const asParts = {
  name: 'as-parts',
  generateBundle(_options, bundle) {
    const parts = {};
    for (const [file, { code, moduleIds, isEntry }] of Object.entries(bundle)) {
      const own = isEntry ? [readFileSync('LICENSE', 'utf8')] : [];
      parts[file.replace(/\.js$/, '')] = { code, notices: [...own, ...noticesOf(moduleIds)] };
      delete bundle[file];
    }
    this.emitFile({ type: 'asset', fileName: 'parts.json', source: JSON.stringify(parts) });
  },
};
