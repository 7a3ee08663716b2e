// Installs the packed package beside four frameworks that render on a server, and builds and serves a site in each.
import { exec } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, extname, join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { laterNodeFolder } from '../../tools/later-node.mjs';
import { npm } from '../../tools/npm.mjs';

/** Each site's command, and the folder that it writes. */
export const SITES = {
  next: ['next build', 'out'],
  nuxt: ['nuxt generate', '.output/public'],
  sveltekit: ['vite build', 'build'],
  astro: ['astro build', 'dist'],
};

/** Name a folder in `MC_SITES` to keep the install from one run to the next. */
export const home = process.env.MC_SITES ?? mkdtempSync(join(tmpdir(), 'motion-clip-'));
after(() => process.env.MC_SITES || rmSync(home, { recursive: true }));

const env = {
  ...process.env,
  PATH: [laterNodeFolder(), join(home, 'node_modules/.bin'), process.env.PATH].join(delimiter),
  // They build as on a user's own machine. On a build server, Next.js asks for a cache in any app.
  CI: undefined,
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
};

async function run(command, cwd) {
  const { stdout, stderr, code } = await promisify(exec)(command, { cwd, env }).catch((failure) => failure);
  if (code) throw new Error(`${command}\n${`${stdout}${stderr}`.slice(-3000)}`);
  return stdout + stderr;
}

export async function install() {
  cpSync('test/frameworks', home, { recursive: true, filter: (path) => !path.includes('node_modules') });
  const packed = await run(`npm pack --ignore-scripts --silent --pack-destination "${home}"`, '.');
  rmSync(join(home, 'node_modules/motion-clip'), { recursive: true, force: true });
  npm(`install --ignore-scripts --prefer-offline "${join(home, /\S+\.tgz/.exec(packed)[0])}"`, home);
}

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

/** As a static host does it: gzipped, and with no `.html` in addresses. */
async function serve(root) {
  const server = createServer((request, response) => {
    const path = join(root, decodeURIComponent(new URL(request.url, 'http://site').pathname));
    const file = [path, `${path}.html`, join(path, 'index.html')].find(
      (one) => existsSync(one) && statSync(one).isFile(),
    );
    if (!file) return response.writeHead(path.endsWith('favicon.ico') ? 204 : 404).end();
    response.writeHead(200, {
      'content-type': `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`,
      'content-encoding': 'gzip',
    });
    response.end(gzipSync(readFileSync(file), { level: 1 }));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  server.unref();
  return `http://127.0.0.1:${server.address().port}`;
}

/** Builds a site for production. Gives what that printed, and where the site is served. */
export async function build(name) {
  const [command, output] = SITES[name];
  const printed = await run(command, join(home, name));
  return { printed, origin: await serve(join(home, name, output)) };
}
