// Nuxt and HyperFrames need a later Node than the package does.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const NEEDED = '22.22.3';
const HOME = resolve(`node_modules/.cache/node-${NEEDED}`);

/** The folder that has a Node which is late enough: the running one, or conda-forge's, which micromamba installs once. */
export function laterNodeFolder() {
  if (process.versions.node.localeCompare(NEEDED, 'en', { numeric: true }) >= 0) return dirname(process.execPath);
  const folder = join(HOME, 'bin');
  if (!existsSync(join(folder, 'node'))) install();
  return folder;
}

function install() {
  const args = ['create', '--yes', '--prefix', HOME, '--override-channels', '-c', 'conda-forge', `nodejs=${NEEDED}`];
  const { error, status, stdout, stderr } = spawnSync('micromamba', args, { encoding: 'utf8' });
  if (error?.code === 'ENOENT')
    throw new Error(
      `This needs Node ${NEEDED} or later, and runs on ${process.versions.node}. Use a later Node, or install micromamba, which then fetches one.`,
    );
  if (status !== 0) throw new Error(`micromamba ${args.join(' ')}\n${error ?? stdout + stderr}`);
}
