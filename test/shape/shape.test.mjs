import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { rollup } from 'rollup';
import { features } from '../../dist/lib/elements/features.js';
import { gatherWaits, waitFor } from '../../dist/lib/src/core/problems/index.js';
import { SAMPLES } from '../support/samples.js';
import { patch } from '../../tools/bundle/patch.mjs';

test('the lint refuses each kind of wrong import, also of types', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const tree = {
    'src/core/values/up.ts': "import '../tracks/index.js';",
    'src/core/values/late.ts': "void import('../../features/a/index.js');",
    'src/core/values/typed.ts': "import type { B } from '../tracks/index.js'; export type A = B[];",
    'src/core/values/inner.ts': 'export type C = 1;',
    'src/core/tracks/index.ts': "export type { B } from './one.js';",
    'src/core/tracks/one.ts': "import type { D } from './other.js'; export type B = D[];",
    'src/core/tracks/other.ts': "import type { B } from './one.js'; export interface D { b: B }",
    'src/core/tracks/side.ts': "import '../values/inner.js';",
    'src/features/c/index.ts': "import type { C } from '../../core/values/inner.js'; export type E = C;",
    'src/features/a/index.ts': "import './inner.js';",
    'src/features/a/inner.ts': "import './index.js';",
    'src/features/b/index.ts': "import '../a/inner.js';",
  };
  for (const [file, code] of Object.entries(tree)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  const command = [resolve('node_modules/.bin/depcruise'), 'src', '--config', resolve('.dependency-cruiser.mjs')];
  const { stdout, status } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  assert.notEqual(status, 0);
  assert.deepEqual(
    Array.from(stdout.matchAll(/error ([\w-]+): src.\w+.(\S+)/g), (match) => match.slice(1).join(' ')).sort(),
    [
      'core-imports-only-core values/late.ts',
      'features-meet-at-their-index b/index.ts',
      'no-circles a/index.ts',
      'no-circles tracks/one.ts',
      'only-the-table-loads-on-demand values/late.ts',
      'stages-import-downwards values/typed.ts',
      'stages-import-downwards values/up.ts',
      'stages-meet-at-their-entry c/index.ts',
      'stages-meet-at-their-entry tracks/side.ts',
    ],
  );
});

/** The text of each source file under some folders, by its path. */
const sourcesIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => /\.(ts|mjs)$/.test(file))
      .map((file) => [`${folder}/${file.replaceAll('\\', '/')}`, readFileSync(join(folder, file), 'utf8')]),
  );

/** The names in each `import { … }` or `export { … }` whose address matches. */
const namesFrom = (code, address) =>
  [...code.matchAll(/(?:import|export) (?:type )?\{([^}]*)\} from '([^']*)'/g)]
    .filter(([, , from]) => address.test(from))
    .flatMap(([, names]) => Array.from(names.matchAll(/(?:type )?(\w+)(?: as \w+)?/g), ([, name]) => name));

test('the lint keeps tools, the site and tests to the entries too', async () => {
  const lint = async (file) =>
    (await new ESLint().lintText(`import '../src/core/values/${file}.js';\n`, { filePath: 'tools/try.mjs' }))[0];
  assert.deepEqual([(await lint('text')).errorCount, (await lint('index')).errorCount], [1, 0]);
});

test("a stage's entry exports only what is used outside it", () => {
  const sources = sourcesIn('src', 'elements', 'script', 'cli', 'site', 'tools');
  for (const stage of readdirSync('src/core')) {
    const outside = sources.filter(([path]) => !path.startsWith(`src/core/${stage}/`));
    const used = outside.flatMap(([, code]) => namesFrom(code, new RegExp(`(core|^\\.\\.)/${stage}/index\\.js$`)));
    const exported = namesFrom(readFileSync(`src/core/${stage}/index.ts`, 'utf8'), /./);
    assert.ok(exported.length, stage);
    assert.deepEqual(
      exported.filter((name) => !used.includes(name)),
      [],
      stage,
    );
  }
});

test('no two files export a type of the same name', () => {
  const names = sourcesIn('src', 'elements', 'script', 'cli').flatMap(([, code]) => [
    ...new Set(Array.from(code.matchAll(/^export (?:abstract )?(?:type|interface|class) (\w+)/gm), ([, name]) => name)),
  ]);
  assert.ok(names.includes('Track'));
  assert.deepEqual(
    names.filter((name, index) => names.indexOf(name) < index),
    [],
  );
});

test('each feature that says it has loaded has a row of that name in the table, and no other has', () => {
  const named = sourcesIn('src', 'elements').flatMap(([, code]) =>
    Array.from(code.matchAll(/featureLoaded\('(.*)'/g), ([, name]) => name),
  );
  assert.deepEqual(named.sort(), Object.keys(features).sort());
});

test('each row of the table has a sample for the tests of guards and combinations', () =>
  assert.deepEqual(Object.keys(SAMPLES).sort(), Object.keys(features).sort()));

test('a patch of a dependency fails the build when its pattern is not found', async () => {
  const build = (pattern) =>
    rollup({ input: 'tools/bundle/patch.mjs', plugins: [patch('try', /patch/, pattern, '$&')] });
  await build(/export/);
  await assert.rejects(build(/none such/), /Update this patch/);
});

test('a wait that a catch swallows still has the work run again', async () => {
  const arrival = Promise.resolve('here');
  const waits = gatherWaits(() => {
    try {
      waitFor(arrival);
    } catch {
      // As a feature's own catch would.
    }
  });
  assert.deepEqual([waits.blocking, await waits.done], [true, ['here']]);
});

test('the source maps lead from each bundle to the line of TypeScript', () => {
  const chunk = readdirSync('dist/chunks', { recursive: true }).find((file) => file.endsWith('marquee.js'));
  for (const [file, text, source] of [
    ['motion-clip.js', 'currentTime must be a time', 'elements/mc-clip.ts'],
    ['motion-clip.all.js', 'currentTime must be a time', 'elements/mc-clip.ts'],
    ['lib/for-bundlers/elements/index.js', 'currentTime must be a time', 'elements/mc-clip.ts'],
    [`chunks/${chunk}`, 'aria-hidden', 'src/features/marquee/copies.ts'],
  ]) {
    const lines = readFileSync(`dist/${file}`, 'utf8').split('\n');
    const map = JSON.parse(readFileSync(`dist/${file}.map`, 'utf8'));
    const line = lines.findIndex((code) => code.includes(text));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf(text));
    assert.ok(originalSource.endsWith(source), `${file}: ${originalSource}`);
    assert.ok(readFileSync(source, 'utf8').split('\n')[originalLine].includes(text), file);
  }
});
