// Builds the site into the folder that an argument names, by default _site. The library must be built first.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { presetTable } from './generated/presets.mjs';

// Node 20 runs no TypeScript. From this folder, the bundle finds the project's packages.
const outfile = `node_modules/.cache/site/generator-${process.pid}.mjs`;
await build({
  entryPoints: ['site/generator/index.ts'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
const { generate } = await import(`../${outfile}`);
rmSync(outfile);
await generate(process.argv[2] ?? '_site', presetTable);
