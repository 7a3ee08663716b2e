import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { minify } from 'terser';
import { chunkName, compileEagerly, fetchTogether, shareCore } from './tools/bundle/chunks.mjs';
import { chunksForBundlers, isLibrary, piecesApart } from './tools/bundle/for-bundlers.mjs';
import { licences } from './tools/bundle/licences.mjs';
import { ownMaps } from './tools/bundle/maps.mjs';
import { asParts, withoutEveryday } from './tools/bundle/parts.mjs';
import { patch } from './tools/bundle/patch.mjs';

/** The bundles are made from what `tsc` writes. `elements/everyday.ts` lists the features inside the main file. */
const input = {
  'motion-clip': 'dist/lib/elements/index.js',
  script: 'dist/lib/script/index.js',
  'cli/agent': 'dist/lib/cli/page/agent.js',
};

/** Names the chunks' folder, so that no cache can mix two builds.  */
function buildId() {
  const hash = createHash('sha256').update(readFileSync('package.json'));
  for (const file of readdirSync('dist/lib', { recursive: true }).sort())
    if (file.endsWith('.js') && !file.startsWith('for-bundlers')) hash.update(readFileSync(`dist/lib/${file}`));
  return hash.digest('hex').slice(0, 8);
}

/** Terser's output is a little smaller, and esbuild is far quicker. So only the largest libraries get esbuild. */
const minifier = {
  name: 'minifier',
  async renderChunk(code, { isEntry }, { format, sourcemap }) {
    const small = await (code.length > 300_000 && !(isEntry && format !== 'iife')
      ? transform(code, { minify: true, legalComments: 'none', target: 'es2022', sourcemap })
      : minify(code, {
          ecma: 2022,
          module: format === 'es',
          compress: { passes: isEntry ? 3 : 1 },
          format: { comments: false },
          sourceMap: sourcemap,
        }));
    return { code: small.code, map: small.map || null };
  },
};

/** Our own modules stay readable in a user's development build. */
const libraryMinifier = {
  name: 'library-minifier',
  renderChunk: (code, chunk) =>
    isLibrary(chunk)
      ? transform(code, { minify: true, legalComments: 'none', target: 'es2022' }).then((small) => ({
          code: small.code,
          map: { mappings: '' },
        }))
      : null,
};

const plugins = () => [
  nodeResolve({ browser: true, exportConditions: ['production'] }),
  commonjs({ include: /node_modules\/(?!mathjs|@lit)/ }),
  // Lit's browser build extends `HTMLElement` as it loads, which a server does not have.
  patch(
    'importable-in-node',
    /reactive-element\.js$/,
    /extends HTMLElement/,
    'extends (globalThis.HTMLElement ?? Object)',
  ),
  // Temml warns as it loads on a page with no doctype, for the sake of a stylesheet that we do not use.
  patch('in-quirks-mode', /temml\.mjs$/, /document\.compatMode !== "CSS1Compat"/, 'false'),
  // lottie-web would play what other players have marked on the page, leave a global, and measure fonts in the body.
  patch('without-search', /lottie_light/, /setInterval\(checkReady, 100\)/, '0'),
  patch('without-global', /lottie_light/, /window\.bodymovin = lottie;/, ''),
  // It also reads the page as it loads, and a server has none.
  patch(
    'only-in-a-page',
    /lottie_light/,
    /^([^]*)export \{ lottie as default \};/,
    'export default globalThis.document && (() => { $1 return lottie; })();',
  ),
  patch('without-font-loading', /lottie_light/, /if \(!document\.body\) \{/, 'if (true) {'),
  // Bundlers warn of `eval`, and it keeps a minifier from shortening names. Only a user's own script can get this far.
  patch(
    'without-eval',
    /jsxgraph.*jessiecode\.js$/,
    /fun = eval\(str\)\(jc\);/,
    "fun = new Function('JXG', str.replace(/f;$/, 'return f;'))(JXG)(jc);",
  ),
  // A bundler that builds for ES2019, as Nuxt's server does, warns of each of these.
  patch('without-bigint-literals', /node_modules.mathjs/, /(?<=[ (])(\d+)n\b(?=[ );,])/g, 'BigInt($1)'),
  patch('without-typeof-null', /jsxgraph.*dump\.js$/, /case ['"]null['"]:\s*return ['"]null['"];/, ''),
  // JSXGraph looks for Internet Explorer through `innerHTML` as it loads, which Trusted Types refuse.
  patch('without-sniffing', /jsxgraph.*env\.js$/, /div\.innerHTML = "<!--\[if gt IE.*/, ''),
];

const id = buildId();

// TypeScript's decorator helper looks for itself on a top-level `this`.
const context = 'undefined';

const bundles = {
  main: {
    input,
    context,
    plugins: [...plugins(), ownMaps],
    preserveEntrySignatures: 'allow-extension',
    output: {
      sourcemap: true,
      dir: 'dist',
      format: 'es',
      chunkFileNames: (chunk) => `chunks/${id}/${chunkName(chunk)}.js`,
      plugins: [fetchTogether(), shareCore('motion-clip.js', id), minifier, compileEagerly, licences],
    },
  },
  all: {
    input: input.script,
    context,
    plugins: [...plugins(), ownMaps],
    output: {
      sourcemap: true,
      file: 'dist/motion-clip.all.js',
      format: 'iife',
      name: 'MotionClip',
      inlineDynamicImports: true,
      plugins: [minifier],
    },
  },
  parts: {
    input: { main: input['motion-clip'] },
    context,
    plugins: [withoutEveryday, ...plugins()],
    preserveEntrySignatures: false,
    output: {
      dir: 'dist/cli',
      format: 'amd',
      amd: { autoId: true },
      generatedCode: 'es2015',
      chunkFileNames: (chunk) => `${chunkName(chunk)}.js`,
      plugins: [minifier, asParts],
    },
  },
  bundlers: {
    input: input.script,
    context,
    plugins: [...plugins(), ownMaps],
    output: {
      sourcemap: true,
      dir: 'dist/lib/for-bundlers',
      format: 'es',
      manualChunks: chunksForBundlers(resolve(input['motion-clip'])),
      onlyExplicitManualChunks: true,
      chunkFileNames: (chunk) =>
        chunk.name.includes('/')
          ? '[name].js'
          : isLibrary(chunk)
            ? 'libraries/[name].js'
            : `features/${chunkName(chunk)}.js`,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      plugins: [piecesApart, libraryMinifier],
    },
  },
};

// The build makes some in each of two processes.
export default (process.env.BUNDLES?.split('+') ?? Object.keys(bundles)).map((name) => bundles[name]);
