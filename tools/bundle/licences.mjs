import { readdirSync, readFileSync } from 'node:fs';

/**
 * The licence of each library that some modules come from.
 * @param {Iterable<string>} moduleIds
 * @returns {string[]}
 */
export function noticesOf(moduleIds) {
  const folders = new Set(
    [...moduleIds].flatMap((id) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
  );
  return [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
}

/**
 * Writes the licences of the libraries in the bundles.
 * @type {import('rollup').Plugin}
 */
export const licences = {
  name: 'licences',
  generateBundle() {
    const source = noticesOf(this.getModuleIds()).join(`\n${'-'.repeat(80)}\n`);
    this.emitFile({ type: 'asset', fileName: 'LICENCES.txt', source });
  },
};
