// How the chunks beside dist/motion-clip.js are named and fetched, and how they reach the core inside it.
import { posix } from 'node:path';
import { edited } from './maps.mjs';

/**
 * Names a chunk for its feature, or for the module that several features share.
 * @param {import('rollup').PreRenderedChunk} chunk
 * @returns {string}
 */
export function chunkName({ facadeModuleId, moduleIds, name }) {
  const entry = [facadeModuleId ?? '', ...moduleIds.toReversed()].find((id) => /dist.lib.*index\.js$/.test(id));
  const folderOf = (id) => id.split(/[\\/]/).at(-2);
  return entry ? folderOf(entry) : `${folderOf(moduleIds.at(-1))}-${name}`;
}

/**
 * A browser learns what a chunk imports only once it has that chunk. This asks for them all in the same round trip.
 * @returns {import('rollup').Plugin}
 */
export function fetchTogether() {
  return {
    name: 'fetch-together',
    renderChunk(code, { fileName }, _options, { chunks }) {
      const folder = posix.dirname(fileName);
      const reach = (file) => (chunks[file].isEntry ? [] : [file, ...chunks[file].imports.flatMap(reach)]);
      const together = (call, address) => {
        // A type in a library's comment looks the same.
        if (!chunks[posix.join(folder, address)]) return call;
        const files = [...new Set(reach(posix.join(folder, address)))];
        const calls = files.map((file) => `import('./${posix.relative(folder, file)}')`);
        return files.length > 1 ? `Promise.all([${calls.join(', ')}]).then(([feature]) => feature)` : call;
      };
      return edited(code, (text) => text.replace(/\bimport\('(\.[^']+)'\)/g, together));
    },
  };
}

/**
 * A page may load the main file under any address, such as `motion-clip.js?ver=2`, so a chunk that imported it by name
 * would get a second core. Instead the main file leaves its exports under a symbol, and chunks take them from there.
 * A second copy of the same build finds them too, and does not run.
 * @param {string} main The main file's name.
 * @param {string} buildId
 * @returns {import('rollup').Plugin}
 */
export function shareCore(main, buildId) {
  const core = `globalThis[Symbol.for('motion-clip ${buildId}')]`;

  /** @this {import('rollup').PluginContext} */
  function publish(code, { imports, facadeModuleId }) {
    const exports = this.parse(code).body.filter(({ type }) => type.startsWith('Export'));
    if (imports.length || exports.length !== 1) this.error(`${main} must import nothing, and hold the core itself.`);
    const [{ start, end, specifiers }] = exports;
    const members = specifiers.map(({ exported, local }) => `${exported.name}: ${local.name}`);
    return edited(code, (text) =>
      text
        .remove(start, end)
        .prepend(`export const { ${this.getModuleInfo(facadeModuleId).exports.join(', ')} } = (${core} ??= (() => {\n`)
        .append(`\nreturn { ${members.join(', ')} };\n})());`),
    );
  }

  /** @this {import('rollup').PluginContext} */
  function consume(code, { isEntry }) {
    const found = this.parse(code).body.find(
      ({ type, source }) => type === 'ImportDeclaration' && posix.basename(source.value) === main,
    );
    if (!found) return null;
    const members = found.specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`);
    // Only another entry point can be the first to run.
    const first = isEntry ? `import '${found.source.value}';\n` : '';
    return edited(code, (text) =>
      text.update(found.start, found.end, `const { ${members.join(', ')} } = ${core};`).prepend(first),
    );
  }

  return {
    name: 'share-core',
    renderChunk(code, chunk) {
      return (chunk.fileName === main ? publish : consume).call(this, code, chunk);
    },
  };
}

/**
 * Has Chromium compile our code on another thread as it downloads. Otherwise each function is compiled on the main
 * thread at its first call, which adds half to the work of starting. A library is mostly never called.
 * @type {import('rollup').Plugin}
 */
export const compileEagerly = {
  name: 'compile-eagerly',
  renderChunk(code, { isEntry, moduleIds }) {
    const isOurs = isEntry || !moduleIds.some((id) => id.includes('node_modules'));
    return isOurs ? edited(code, (text) => text.prepend('//# allFunctionsCalledOnLoad\n')) : null;
  },
};
