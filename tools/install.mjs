// Installs the locked dependencies unless they are there already, so that a fresh clone needs no other step.
import { statSync } from 'node:fs';
import { npm } from './npm.mjs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json') - 2000) {
  console.log('Installing the dependencies…');
  npm('ci --include=dev --ignore-scripts');
}
