import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

function assertPasses(command, cwd = '.') {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
}

test("the editor's TypeScript passes the strict compiler", () =>
  assertPasses('node tools/install.mjs wordpress && npx tsc -p wordpress'));

test('the PHP passes PHP_CodeSniffer', () => assertPasses('phpcs -q', 'wordpress'));
