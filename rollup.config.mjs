import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { minify } from 'terser';

/** `tsc` writes the unbundled modules to `dist/lib`; the bundles are made from those. */
const input = { 'motion-clip': 'dist/lib/elements/index.js', script: 'dist/lib/script/index.js' };

/** Names the chunks' folder, so that no cache can mix two builds. One name for all costs less to download than one each. */
function buildId() {
  const hash = createHash('sha256').update(readFileSync('package.json'));
  for (const file of readdirSync('dist/lib', { recursive: true }).sort())
    if (file.endsWith('.js')) hash.update(readFileSync(`dist/lib/${file}`));
  return hash.digest('hex').slice(0, 8);
}

/** The licences of the libraries in the bundles. */
const licences = {
  name: 'licences',
  generateBundle() {
    const folders = new Set(
      [...this.getModuleIds()].flatMap((id) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
    );
    const notices = [...folders].sort().map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const texts = readdirSync(folder)
        .filter((file) => /^(licen[cs]e|notice)/i.test(file))
        .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
      return [`${name} ${version} (${license})`, ...texts].join('\n\n');
    });
    this.emitFile({ type: 'asset', fileName: 'LICENCES.txt', source: notices.join(`\n${'-'.repeat(80)}\n`) });
  },
};

const stylesheet = {
  name: 'stylesheet',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'motion-clip.css', source: readFileSync('elements/motion-clip.css') });
  },
};

/** Terser's output is a little smaller, and esbuild is far quicker. The budget is on our own chunks, so only libraries get esbuild. */
const minifier = {
  name: 'minifier',
  async renderChunk(code, _chunk, { format }) {
    if (code.length > 400_000)
      return (await transform(code, { minify: true, legalComments: 'none', target: 'es2022' })).code;
    return (
      await minify(code, { ecma: 2022, module: format === 'es', compress: { passes: 3 }, format: { comments: false } })
    ).code;
  },
};

/** Lit's browser build extends `HTMLElement` as it loads, which a server does not have. */
const importableInNode = {
  name: 'importable-in-node',
  transform: (code, id) =>
    id.endsWith('reactive-element.js')
      ? code.replace('extends HTMLElement', 'extends (globalThis.HTMLElement ?? Object)')
      : null,
};

/** The elements adopt their own sheets, but no bundler can tell that Lit's code for `static styles` is then unused. */
const withoutLitStyles = {
  name: 'without-lit-styles',
  load: (id) =>
    /reactive-element[\\/]css-tag\.js$/.test(id)
      ? `export const adoptStyles = () => {}, getCompatibleStyle = (style) => style;
         export let CSSResult, css, supportsAdoptingStyleSheets, unsafeCSS;`
      : null,
};

/** JSXGraph looks for Internet Explorer through `innerHTML` as it loads, which Trusted Types refuse. */
const withoutSniffing = {
  name: 'without-sniffing',
  transform: (code, id) =>
    /jsxgraph.*env\.js$/.test(id) ? code.replace(/div\.innerHTML = "<!--\[if gt IE.*/, '') : null,
};

const shared = {
  input,
  // TypeScript's decorator helper looks for itself on a top-level `this`.
  context: 'undefined',
  plugins: [
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    commonjs({ include: /node_modules\/(?!mathjs|@lit)/ }),
    importableInNode,
    withoutLitStyles,
    withoutSniffing,
    minifier,
  ],
};

export default [
  {
    ...shared,
    // Chunks import the core, never the entry, so a page may load the entry with a query such as `?ver=2`.
    preserveEntrySignatures: 'strict',
    output: {
      dir: 'dist',
      format: 'es',

      chunkFileNames: `chunks/${buildId()}/[name].js`,
      plugins: [stylesheet, licences],
    },
  },
  {
    ...shared,
    input: input.script,
    output: { file: 'dist/motion-clip.all.js', format: 'iife', name: 'MotionClip', inlineDynamicImports: true },
  },
];
