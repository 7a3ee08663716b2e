// Bundles the command, and the scripts that it runs in the browser. `cli/page/agent.ts` shares the core, so Rollup makes that.
import { chmodSync } from 'node:fs';
import { build } from 'esbuild';

const shared = { bundle: true, format: 'esm', packages: 'external', outdir: 'dist/cli', logLevel: 'warning' };

await build({ ...shared, entryPoints: ['cli/index.ts'], platform: 'node', target: 'node20' });
await build({ ...shared, entryPoints: ['cli/page/pack.ts', 'cli/page/encoder.ts'], target: 'es2022' });
// The tests and the benchmarks find their browser as the command does.
await build({ ...shared, entryPoints: ['cli/programs.ts'], platform: 'node', outdir: 'dist/lib/cli' });
chmodSync('dist/cli/index.js', 0o755);
