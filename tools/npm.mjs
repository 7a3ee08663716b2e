import { spawnSync } from 'node:child_process';

const ATTEMPTS = 5;
const DROPPED =
  /npm error (network|code (ECONN\w+|ETIMEDOUT|EIDLETIMEOUT|EPIPE|EAI_AGAIN|ERR_SOCKET_TIMEOUT|E50[234]))/;

/**
 * Runs an npm command that downloads packages. npm gives up when a connection drops in the middle of a reply,
 * so this runs it again, and the cache keeps what had arrived. Any other failure is final.
 */
export function npm(args, cwd = '.') {
  const command = `npm ${args} --no-audit --no-fund`;
  for (let attempt = 1; ; attempt++) {
    const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
    if (status === 0) return;
    if (attempt === ATTEMPTS || !DROPPED.test(stderr)) throw new Error(`${command}\n${stdout}${stderr}`);
    console.warn(`The connection dropped. Trying again (${attempt + 1} of ${ATTEMPTS}).`);
  }
}
