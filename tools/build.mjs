// Builds dist. With --if-stale, it does nothing while dist was made from the files as they are now.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';

const FOLDERS = ['src', 'elements', 'script', 'frameworks', 'cli', 'tools', 'wordpress/editor', 'wordpress/includes'];
const FILES = [
  'wordpress/motion-clip.php',
  'wordpress/readme.txt',
  'wordpress/loader.ts',
  'LICENSE',
  'custom-elements.json',
  'package.json',
  'package-lock.json',
  'rollup.config.mjs',
  'tsconfig.json',
];
const STAMP = 'dist/lib/inputs.sha256';

function hashOfInputs() {
  const hash = createHash('sha256');
  const paths = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
  );
  for (const path of [...paths.sort(), ...FILES])
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

async function node(...args) {
  const { stdout, stderr, code } = await promisify(execFile)(process.execPath, args).catch((failure) => failure);
  process.stderr.write(stdout + stderr);
  if (code !== undefined) process.exit(1);
}

const rollup = (...bundles) =>
  node('node_modules/rollup/dist/bin/rollup', '-c', '--silent', '--environment', `BUNDLES:${bundles.join('+')}`);

const inputs = hashOfInputs();
const isCurrent = existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs;

if (!isCurrent || !process.argv.includes('--if-stale')) {
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  // `npm run lint` checks the types.
  await node('node_modules/typescript/bin/tsc', '--noCheck');
  await Promise.all([rollup('main', 'bundlers'), rollup('parts', 'all')]);
  await Promise.all(['extras', 'cli', 'enter'].map((tool) => node(`tools/${tool}.mjs`)));
  await node('tools/wordpress.mjs');
  writeFileSync(STAMP, inputs);
}
