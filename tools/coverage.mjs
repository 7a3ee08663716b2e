// Shows which statements of the source the browser tests leave unrun. Arguments pick files by part of their path.
import { readFileSync, rmSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { build } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { configFor } from '../web-test-runner.config.mjs';

const FOLDER = 'coverage';
const parts = process.argv.length > 2 ? process.argv.slice(2) : ['src/', 'elements/', 'script/'];
const isPicked = (file) => parts.some((part) => relative('.', file).replaceAll(sep, '/').includes(part));

const instrumenter = createInstrumenter({ esModules: true, parserPlugins: ['typescript', 'decorators-legacy'] });

const counting = {
  name: 'counting',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) =>
      isPicked(path) ? { loader: 'ts', contents: instrumenter.instrumentSync(readFileSync(path, 'utf8'), path) } : null,
    );
  },
};

rmSync(FOLDER, { recursive: true, force: true });
await build({
  entryPoints: { 'motion-clip': 'elements/index.ts', script: 'script/index.ts' },
  outdir: `${FOLDER}/dist`,
  format: 'esm',
  bundle: true,
  splitting: true,
  ignoreAnnotations: true,
  plugins: [counting],
});

/** The tests import from `dist`, and get the counting build in its place. */
const inPlaceOfDist = {
  name: 'in-place-of-dist',
  serve: ({ path }) =>
    /^\/dist\/(motion-clip|script)\.js$/.test(path)
      ? `export * from '/${FOLDER}${path}';
    ${path.includes('script') ? `export { default } from '/${FOLDER}${path}';` : ''}`
      : undefined,
};

const config = await configFor('chromium');
const runner = await startTestRunner({
  config: {
    ...config,
    plugins: [inPlaceOfDist, ...config.plugins],
    reporters: [defaultReporter({ reportTestProgress: false })],
    // A file of tests may load nothing that counts.
    testRunnerHtml: (framework) => `${config.testRunnerHtml(framework)}<script>window.__coverage__ = {}</script>`,
    coverage: true,
    coverageConfig: {
      nativeInstrumentation: false,
      report: true,
      reportDir: resolve(FOLDER),
      reporters: ['lcov', 'text'],
    },
  },
  readCliArgs: false,
  readFileConfig: false,
  autoExitProcess: false,
});
process.exit((await new Promise((stopped) => runner.on('stopped', stopped))) ? 0 : 1);
