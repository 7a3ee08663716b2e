// Bundles the command, and the scripts that it runs in the browser. `cli/page/agent.ts` shares the core, so Rollup makes that.
import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { noticesOf } from './bundle/licences.mjs';

/** Every other library is built in, which makes an install far smaller. Playwright finds its own files as it runs. */
const shared = {
  bundle: true,
  format: 'esm',
  external: ['playwright-core'],
  outdir: 'dist/cli',
  metafile: true,
  logLevel: 'warning',
};

/** Libraries in CommonJS ask for Node's own modules this way. */
const REQUIRE =
  "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";

const builds = await Promise.all([
  build({ ...shared, entryPoints: ['cli/index.ts'], platform: 'node', target: 'node20', banner: { js: REQUIRE } }),
  build({
    ...shared,
    entryPoints: [
      ...['pack', 'encoder', 'preview'].map((name) => ({ in: `cli/page/${name}.ts`, out: name })),
      { in: 'cli/page/without-script/index.ts', out: 'without-script' },
    ],
    target: 'es2022',
  }),
  // The tests and the benchmarks find their browser as the command does.
  build({ ...shared, entryPoints: ['cli/programs.ts'], platform: 'node', outdir: 'dist/lib/cli' }),
]);
writeFileSync(
  'dist/cli/LICENCES.txt',
  noticesOf(builds.flatMap(({ metafile }) => Object.keys(metafile.inputs).filter(existsSync))).join('\n\n'),
);
chmodSync('dist/cli/index.js', 0o755);
