// Builds dist/motion-clip.css and dist/enter.js, which need no engine.
import { readFileSync, writeFileSync } from 'node:fs';
import { build, transform } from 'esbuild';
import { entranceCss } from './generated/entrances.mjs';

const { code } = await transform(readFileSync('elements/motion-clip.css', 'utf8'), {
  loader: 'css',
  minifyWhitespace: true,
});
writeFileSync('dist/motion-clip.css', `${code}${entranceCss}\n`);

await build({
  entryPoints: { enter: 'src/features/enter/alone.ts' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  sourcemap: true,
  target: 'es2022',
  logLevel: 'warning',
});
