import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';

// Elsewhere, the machine's own Chrome would be found first.
const skip = process.platform !== 'linux';

for (const [system, variable, file] of [
  ['macOS', 'HOME', 'Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['Windows', 'LOCALAPPDATA', 'Google/Chrome/Application/chrome.exe'],
]) {
  test(`the tests find Chrome where ${system} puts it`, { skip }, (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const path = join(folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '', { mode: 0o755 });
    const code =
      "import('./tools/browser.mjs').then(async (tool) => console.log((await tool.findChromium()).executablePath))";
    assert.equal(
      execFileSync(process.execPath, ['-e', code], { env: { [variable]: folder }, encoding: 'utf8' }).trim(),
      path,
    );
  });
}
