// How the modules for a user's bundler are cut. The libraries are built in, so that none has to be installed.
import { posix } from 'node:path';
import { edited } from './maps.mjs';

const JSXGRAPH = /node_modules.jsxgraph.src.index\.js$/;

/** Bundlers warn of a chunk over 500 kB, and JSXGraph is twice that. */
const PIECES = 3;

/** JSXGraph's modules, each with the number of its piece. They stay in the order in which they run, and no piece imports a later one. */
function piecesOf(entry, getModuleInfo) {
  const [seen, ordered] = [new Set(), []];
  const visit = (id) => {
    if (seen.has(id)) return;
    seen.add(id);
    getModuleInfo(id).importedIds.forEach(visit);
    ordered.push(id);
  };
  visit(entry);
  const sizeOf = (id) => getModuleInfo(id).code.replace(/\/\*[^]*?\*\/|\s+/g, '').length;
  const share = ordered.reduce((sum, id) => sum + sizeOf(id), 0) / PIECES;
  const pieces = new Map();
  let [piece, size, reach] = [1, 0, -1];
  for (const [index, id] of ordered.entries()) {
    if (size >= piece * share && reach < index) piece++;
    pieces.set(id, piece);
    size += sizeOf(id);
    reach = Math.max(reach, ...getModuleInfo(id).importedIds.map((other) => ordered.indexOf(other)));
  }
  return pieces;
}

/**
 * One module holds what the main file does, since some bundlers would otherwise cut
 * the core into dozens of chunks, one for each set of features that uses a part of it.
 * @param {string} main The id of the main file's entry.
 * @returns {import('rollup').GetManualChunk}
 */
export function chunksForBundlers(main) {
  const core = new Set([main]);
  let pieces;
  return (id, { getModuleInfo, getModuleIds }) => {
    if (core.size === 1) for (const member of core) getModuleInfo(member).importedIds.forEach((next) => core.add(next));
    pieces ??= piecesOf(
      [...getModuleIds()].find((other) => JSXGRAPH.test(other)),
      getModuleInfo,
    );
    if (core.has(id)) return 'elements/index';
    if (pieces.has(id)) return `libraries/jsxgraph-${pieces.get(id)}`;
    // The script API stays in modules, which a bundler can drop. Rollup groups the rest by the features that use it.
    return /dist.lib.(script.*)\.js$/.exec(id)?.[1].replaceAll('\\', '/');
  };
}

export const isLibrary = ({ moduleIds }) => moduleIds.every((id) => /node_modules|\0/.test(id));

/**
 * A bundler keeps the pieces apart only if each is asked for by itself. That also brings them in one round trip.
 * @type {import('rollup').Plugin}
 */
export const piecesApart = {
  name: 'pieces-apart',
  renderChunk(code, { fileName }, _options, { chunks }) {
    const pieces = Object.keys(chunks).filter((file) => file.startsWith('libraries/jsxgraph-'));
    const calls = pieces.map((file) => `import('${posix.relative(posix.dirname(fileName), file)}')`);
    return edited(code, (text) =>
      text.replace(
        /await (import\('[^']*\/features\/geometry\.js'\))/g,
        (_, call) => `await Promise.all([${[call, ...calls].join(', ')}])`,
      ),
    );
  },
};
