// Bundles the playground with its editor, so that the demo needs no network.
import { build } from 'esbuild';
import { catalogue } from '../dist/lib/src/features/presets/catalogue.js';
import { features } from '../dist/lib/elements/features.js';

const BUILT_IN = [...Object.keys(catalogue), ...Object.values(features).flatMap(({ presets = [] }) => presets)];

await build({
  entryPoints: ['demo/playground/main.js'],
  outfile: 'demo/playground/bundle.js',
  bundle: true,
  format: 'esm',
  minify: true,
  define: { BUILT_IN: JSON.stringify(BUILT_IN), CATALOGUE: JSON.stringify(Object.keys(catalogue)) },
  logLevel: 'warning',
});
