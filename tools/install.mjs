// Installs the locked dependencies unless they are there already, so that a fresh clone needs no other step.
// An argument names a folder that has dependencies of its own.
import { statSync } from 'node:fs';
import { npm } from './npm.mjs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const folder = process.argv[2] ?? '.';

if (modified(`${folder}/node_modules/.package-lock.json`) < modified(`${folder}/package-lock.json`) - 2000) {
  console.log('Installing the dependencies…');
  npm('ci --include=dev --ignore-scripts', folder);
}
