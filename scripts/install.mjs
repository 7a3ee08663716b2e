// Installs the locked dependencies unless they are there already, so that a fresh clone needs no other step.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json') - 2000) {
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
