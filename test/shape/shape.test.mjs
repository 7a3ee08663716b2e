import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { test } from 'node:test';
import { rollup } from 'rollup';
import { features } from '../../dist/lib/elements/features.js';
import { patch } from '../../tools/bundle/patch.mjs';

test('the lint refuses each kind of wrong import, and allows a circle of types', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const tree = {
    'src/core/values/up.ts': "import '../tracks/plain.js';",
    'src/core/values/late.ts': "void import('../../features/a/index.js');",
    'src/core/values/typed.ts': "import type { B } from '../tracks/typed.js'; export type A = B[];",
    'src/core/tracks/typed.ts': "import type { A } from '../values/typed.js'; export interface B { a: A }",
    'src/core/tracks/plain.ts': '',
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
      'only-the-table-loads-on-demand values/late.ts',
      'stages-import-downwards values/up.ts',
    ],
  );
});

test('each feature that says it has loaded has a row of that name in the table, and no other has', () => {
  const sources = ['src', 'elements'].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(join(folder, file), 'utf8')),
  );
  const named = Array.from(
    sources.join().matchAll(/(?:featureLoaded|new Slot<[^]*?>)\(\s*'(.*)'/g),
    ([, name]) => name,
  );
  assert.deepEqual(named.sort(), Object.keys(features).sort());
});

test('a patch of a dependency fails the build when its pattern is not found', async () => {
  const build = (pattern) =>
    rollup({ input: 'tools/bundle/patch.mjs', plugins: [patch('try', /patch/, pattern, '$&')] });
  await build(/export/);
  await assert.rejects(build(/none such/), /Update this patch/);
});
