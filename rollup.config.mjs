import { readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

/** `tsc` writes the unbundled modules to `dist/lib`; the bundles are made from those. */
const input = { 'motion-clip': 'dist/lib/elements/index.js', script: 'dist/lib/script/index.js' };

const stylesheet = {
  name: 'stylesheet',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'motion-clip.css', source: readFileSync('elements/motion-clip.css') });
  },
};

const shared = {
  input,
  // TypeScript's decorator helper looks for itself on a top-level `this`.
  context: 'undefined',
  plugins: [
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    commonjs({ include: /node_modules\/(?!mathjs|@lit)/ }),
    terser({ ecma: 2022, compress: { passes: 3 } }),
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

      chunkFileNames: 'chunks/[name]-[hash].js',
      plugins: [stylesheet],
    },
  },
  {
    ...shared,
    input: input.script,
    output: { file: 'dist/motion-clip.all.js', format: 'iife', name: 'MotionClip', inlineDynamicImports: true },
  },
];
