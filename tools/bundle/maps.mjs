// Source maps that lead from the bundles to the TypeScript.
import { existsSync, readFileSync } from 'node:fs';
import MagicString from 'magic-string';

/**
 * Hands Rollup the maps that `tsc` wrote. A library gets none, since its map would be larger than all of ours.
 * @type {import('rollup').Plugin}
 */
export const ownMaps = {
  name: 'own-maps',
  load(id) {
    if (id.includes('node_modules') || id.includes('\0') || !existsSync(`${id}.map`)) return null;
    return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
  },
  transform: (code, id) => (id.includes('node_modules') ? { code, map: { mappings: '' } } : null),
};

/**
 * Edits a chunk, and keeps its map true.
 * @param {string} code
 * @param {(text: MagicString) => unknown} edit
 * @returns {import('rollup').SourceDescription | null}
 */
export function edited(code, edit) {
  const text = new MagicString(code);
  edit(text);
  return text.hasChanged() ? { code: text.toString(), map: text.generateDecodedMap({ hires: 'boundary' }) } : null;
}

/** A built file, for a place that its map does not go to. */
export const withoutMap = (code) => code.replace(/^\/\/# sourceMappingURL=.*\n?/m, '');
