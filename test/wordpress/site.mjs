// A throwaway WordPress on SQLite with the built plugin, served on loopback. It needs php-cli and php-sqlite3.
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { freePort } from '../../tools/server.mjs';

const BUILDS = 'wordpress/node_modules/@wp-playground/wordpress-builds';

export const PLUGIN = 'motion-clip/motion-clip.php';

function unzip(file, folder, rename = (name) => name) {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(file)))) {
    if (name.endsWith('/')) continue;
    const path = join(folder, rename(name));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
}

function assemble(folder, origin) {
  const content = join(folder, 'wp-content');
  unzip(`${BUILDS}/src/wordpress/wp-6.5.zip`, folder);
  cpSync(`${BUILDS}/public/wp-6.5`, folder, { recursive: true });
  unzip(`${BUILDS}/src/sqlite-database-integration/sqlite-database-integration.zip`, join(content, 'plugins'), (name) =>
    name.replace('-main/', '/'),
  );
  cpSync(join(content, 'plugins/sqlite-database-integration/db.copy'), join(content, 'db.php'));
  rmSync(join(content, 'database'), { recursive: true });
  unzip('dist/motion-clip-wordpress.zip', join(content, 'plugins'));
  cpSync('test/wordpress/classic', join(content, 'themes/classic'), { recursive: true });
  const constants = {
    DB_NAME: 'site',
    DB_USER: '',
    DB_PASSWORD: '',
    DB_HOST: '',
    WP_HOME: origin,
    WP_SITEURL: origin,
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: true,
  };
  const defines = Object.entries(constants).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  writeFileSync(
    join(folder, 'wp-config.php'),
    `<?php ${defines.join(' ')} $table_prefix = 'wp_'; function wp_mail() {} require_once ABSPATH . 'wp-settings.php';`,
  );
}

export async function startSite() {
  execFileSync(process.execPath, ['tools/install.mjs', 'wordpress'], { stdio: 'inherit' });
  const folder = mkdtempSync(join(tmpdir(), 'motion-clip-'));
  const address = `127.0.0.1:${await freePort()}`;
  const origin = `http://${address}`;
  assemble(folder, origin);

  /** Runs PHP in the site. It reads `data` as `$data`. */
  const php = (code, data = null, first = '') =>
    execFileSync('php', ['-r', `${first} require 'wp-load.php'; $data = json_decode(getenv('DATA'), true); ${code}`], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, DATA: JSON.stringify(data), HTTP_HOST: address },
    });
  php(
    `require 'wp-admin/includes/upgrade.php'; add_filter('pre_http_request', fn () => new WP_Error('off'));
    wp_install('Site', 'admin', 'admin@example.com', false, '', 'secret');
    update_option('show_avatars', 0); update_option('permalink_structure', ''); update_option('active_plugins', [$data]);
    wp_insert_user(['user_login' => 'author', 'user_pass' => 'secret', 'role' => 'author']);`,
    PLUGIN,
    "define('WP_INSTALLING', true);",
  );
  // Each worker is a process of its own, so they are ended as a group.
  const server = spawn('php', ['-d', 'opcache.enable_cli=1', '-S', address], {
    cwd: folder,
    stdio: 'ignore',
    detached: true,
    env: { ...process.env, PHP_CLI_SERVER_WORKERS: '3' },
  });
  for (let tries = 0; tries < 100 && !(await fetch(`${origin}/readme.html`).catch(() => {})); tries++) await sleep(100);

  return {
    origin,
    folder,
    php,
    /** Publishes a post as a user would, through that user's filters. Returns its id. */
    publish: (user, fields) =>
      php(
        `wp_set_current_user(get_user_by('login', $data[0])->ID); echo wp_insert_post(wp_slash($data[1] + ['post_title' => 'Post', 'post_status' => 'publish']));`,
        [user, fields],
      ),
    option: (name, value) => php('update_option(...$data);', [name, value]),
    theme: (name) => php('switch_theme($data);', name),
    stop() {
      process.kill(-server.pid);
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
