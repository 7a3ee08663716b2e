// Tries the plugin in a throwaway copy of Debian's WordPress. It needs the packages that docs/cms.md lists.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { freePort } from '../../tools/server.mjs';
import { open, ready, style } from '../pages/browser.mjs';

const POST = `<div><mc-clip><h2>Hello</h2>

<mc-effect selector="h2" from="opacity: 0; y: 40px" delay="@stagger(0, 400)" onclick="alert(1)"></mc-effect>
</mc-clip></div></div></div></div><mc-trigger event="load"><mc-effect selector="h1" to="opacity: 0" duration="0"></mc-effect></mc-trigger>`;

test("an author's post animates in WordPress, and reaches nothing outside itself", { timeout: 120_000 }, async (t) => {
  const home = mkdtempSync(join(tmpdir(), 'motion-clip-'));
  const [site, socket] = [join(home, 'site'), join(home, 'database.sock')];
  const servers = [];
  t.after(async () => {
    await Promise.all(servers.map((server) => new Promise((resolve) => server.once('exit', resolve).kill())));
    rmSync(home, { recursive: true });
  });

  const database = ['--no-defaults', `--datadir=${home}/data`, `--user=${userInfo().username}`];
  execFileSync('mariadb-install-db', [...database, '--auth-root-authentication-method=normal'], { stdio: 'ignore' });
  servers.push(
    spawn('/usr/sbin/mariadbd', [...database, `--socket=${socket}`, '--skip-networking'], { stdio: 'ignore' }),
  );
  while (!existsSync(socket)) await sleep(200);
  execFileSync('mariadb', ['--no-defaults', '-S', socket, '-u', 'root', '-e', 'create database site']);

  execFileSync('cp', ['-rL', '/usr/share/wordpress', site]);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync('dist/motion-clip-wordpress.zip')))) {
    const path = join(site, 'wp-content/plugins', name);
    mkdirSync(dirname(path), { recursive: true });
    if (!name.endsWith('/')) writeFileSync(path, bytes);
  }
  const address = `127.0.0.1:${await freePort()}`;
  const constants = {
    DB_NAME: 'site',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${socket}`,
    WP_HOME: `http://${address}`,
    WP_SITEURL: `http://${address}`,
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
  };
  const defines = Object.entries(constants).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  writeFileSync(
    join(site, 'wp-config.php'),
    `<?php ${defines.join(' ')} $table_prefix = 'wp_'; require_once ABSPATH . 'wp-settings.php';`,
  );
  const php = (code) =>
    execFileSync('php', ['-d', 'error_reporting=1', '-r', code], {
      cwd: site,
      encoding: 'utf8',
      env: { ...process.env, POST },
    });
  php(`define('WP_INSTALLING', true); function wp_mail() {} require 'wp-load.php'; require 'wp-admin/includes/upgrade.php';
    wp_install('Site', 'admin', 'admin@example.com', false); switch_theme('twentytwentyone'); update_option('show_avatars', 0); update_option('permalink_structure', '');
    update_option('active_plugins', ['motion-clip/motion-clip.php']);`);
  const id =
    php(`require 'wp-load.php'; wp_set_current_user(wp_insert_user(['user_login' => 'author', 'user_pass' => 'x', 'role' => 'author']));
    echo wp_insert_post(wp_slash(['post_title' => 'Post', 'post_status' => 'publish', 'post_content' => getenv('POST')]));`);
  servers.push(spawn('php', ['-S', address], { cwd: site, stdio: 'ignore' }));
  await sleep(500);

  const { page } = await open(t, `http://${address}/?p=${id}`);
  await ready(page);
  await page.locator('mc-clip').evaluate((clip) => (clip.currentTime = 250));
  assert.deepEqual(
    [
      await style(page, 'mc-clip h2', 'translate'),
      await style(page, 'h1', 'opacity'),
      await page.locator('mc-effect[onclick]').count(),
    ],
    ['0px 20px', '1', 0],
  );
  assert.equal(await page.locator('[data-mc-confine] mc-trigger').count(), 1);
});
