// Installs the packed package outside the checkout, beside real frameworks, and runs what a user would build.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { npm } from '../../tools/npm.mjs';
import { serve } from '../../tools/server.mjs';
import { open, ready, style } from '../pages/browser.mjs';

const home = mkdtempSync(join(tmpdir(), 'motion-clip-'));
const apps = join(home, 'apps');
const server = await serve(0, home);
after(() => {
  server.close();
  rmSync(home, { recursive: true });
});

function run(command, cwd = apps) {
  try {
    return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (cause) {
    throw new Error(`${command}\n${cause.stdout}${cause.stderr}`, { cause });
  }
}

cpSync('test/apps', apps, { recursive: true });
const tarball = join(
  home,
  run(`npm pack --ignore-scripts --silent --pack-destination "${home}"`, '.').trim().split('\n').at(-1),
);
npm(`install --ignore-scripts "${tarball}"`, apps);
run('npx vite build --ssr react/server.jsx --outDir server');
writeFileSync(
  join(apps, 'hydrate.html'),
  readFileSync(join(apps, 'hydrate.html'), 'utf8').replace(
    '<div id="app">',
    `$&${run('node server/server.js').trim()}`,
  ),
);
run('npx vite build --base ./');
run('npx vite build tags --base ./ --outDir ../dist/tags');

const at = (page, time) =>
  page.locator('mc-clip').evaluate(async (clip, to) => (await clip.ready, clip.pause(), (clip.currentTime = to)), time);
const widths = (page) => page.locator('p').evaluateAll((all) => all.map((element) => getComputedStyle(element).width));

for (const name of ['react', 'hydrate', 'vue', 'svelte', 'angular']) {
  test(`${name}: bindings, a list that changes mid-play, a conditional effect, an event and unmounting`, async (t) => {
    const { page, complaints } = await open(t, `${server.origin}/apps/dist/${name}.html`);
    const click = (id) => page.locator(id).dispatchEvent('click');
    await page.waitForSelector('motion-word');
    await at(page, 30_000);
    assert.deepEqual(await widths(page), ['50px']);

    await page.locator('mc-clip').evaluate((clip) => clip.play());
    await click('#add');
    await page.waitForSelector('p + p');
    assert.ok(await page.locator('mc-clip').evaluate((clip) => !clip.paused && clip.currentTime >= 30_000));
    for (const id of ['#fade', '#widen']) await click(id);
    await page.waitForSelector('mc-effect + mc-effect + mc-effect', { state: 'attached' });
    await at(page, 15_000);
    assert.deepEqual(
      [await widths(page), await style(page, 'p', 'opacity'), await page.locator('h1').textContent()],
      [['225px', '225px'], '0.75', 'Width 300'],
    );
    await at(page, 100);
    assert.deepEqual(await page.locator('motion-word').allTextContents(), ['Width', '300']);

    await page.locator('mc-clip').evaluate((clip) => clip.finish());
    await page.waitForSelector('output:text("1")');
    await click('#hide');
    await page.waitForFunction(() => !document.querySelector('mc-clip') && !document.getAnimations().length);
    assert.deepEqual(complaints, []);
  });
}

test("React's components hydrate in silence in its development build, with their objects, false and events", async (t) => {
  const { page, complaints } = await open(t, `${server.origin}/apps/dist/components.html`);
  await page.waitForSelector('output:text("1")');
  await page.waitForFunction(() => window.isLateDone && !document.querySelector('[data-mc-cloak], [defer-hydration]'));
  await ready(page);
  const state = await page.evaluate(() => {
    const [clip, { board }] = document.querySelectorAll('#hero, mc-geom-board');
    // JSXGraph compiles a string for a user's own script.
    const graph = board.create('functiongraph', ['cbrt(x)^2']);
    return [
      window.wasUntouched,
      clip.className,
      clip.playbackRate,
      clip.querySelector('em').className,
      Math.round(graph.Y(8)),
    ];
  });
  assert.deepEqual(
    [state, await page.locator('ellipse[stroke="#ff0000"]').count(), await page.textContent('output'), complaints],
    [[true, 'hero', 4, '', 4], 1, '1', []],
  );
});

test('keyed lists in React, Vue and Svelte glide, enter and exit, and stay theirs', async (t) => {
  const { page, complaints } = await open(t, `${server.origin}/apps/dist/lists.html`);
  const inEach = (look) =>
    page.locator('mc-layout').evaluateAll((all, body) => all.map(new Function(`return ${body}`)()), `${look}`);
  const topDown = (layout) =>
    [...layout.children]
      .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
      .map((item) => item.textContent)
      .join('');
  const show = (text) =>
    page.evaluate(async (items) => (window.show(items), await new Promise((done) => setTimeout(done, 30))), [...text]);
  const rest = () => page.waitForFunction(() => !document.getAnimations().length);
  await show('abcd');
  await ready(page);
  await rest();
  await show('dca');
  assert.deepEqual(await inEach(topDown), ['abcd', 'abcd', 'abcd']);
  // These come while the last change is still playing, and one empties the list.
  for (const text of ['bdx', '', 'xab']) await show(text);
  await rest();
  assert.deepEqual(await inEach(topDown), ['xab', 'xab', 'xab']);
  assert.deepEqual(await inEach((layout) => /data-mc|inert/.test(layout.innerHTML)), [false, false, false]);
  assert.deepEqual(complaints, []);
});

async function expectAnimates(t, address) {
  const { page, complaints } = await open(t, address);
  await ready(page);
  await at(page, 1200);
  assert.deepEqual(
    [await widths(page), (await page.locator('ellipse').count()) > 0, complaints],
    [['100px'], true, []],
  );
}

function byScriptTag(folder) {
  const tag = '<script type="module" src="node_modules/motion-clip/dist/motion-clip.js"></script>';
  writeFileSync(
    join(home, folder, 'tag.html'),
    readFileSync('test/apps/plain.html', 'utf8').replace(/<script[^]*<\/script>/, tag),
  );
  return `${server.origin}/${folder}/tag.html`;
}

test('the package animates a page through Vite, lazy chunks included', (t) =>
  expectAnimates(t, `${server.origin}/apps/dist/plain.html`));

test('through Vite, the tags cost about what the script tag does', async (t) => {
  const { page, loaded } = await open(t, `${server.origin}/apps/dist/tags/index.html`);
  await ready(page);
  assert.equal(await style(page, 'p', 'opacity'), '0');
  const gzipped = (bytes) => gzipSync(bytes, { level: 9 }).length;
  const scripts = loaded.filter((response) => response.url().endsWith('.js'));
  const sizes = await Promise.all(scripts.map(async (response) => gzipped(await response.body())));
  const ratio = sizes.reduce((sum, size) => sum + size) / gzipped(readFileSync('dist/motion-clip.js'));
  t.diagnostic(`${ratio.toFixed(2)} of the script tag, in ${scripts.length} files`);
  assert.ok(ratio <= 1.1);
});

test('the package animates a page by script tag', (t) => expectAnimates(t, byScriptTag('apps')));

function expectCommandWorks(folder) {
  writeFileSync(
    join(folder, 'fade.html'),
    '<mc-clip><p>One</p><mc-effect selector="p" preset="fade-in"></mc-effect></mc-clip>',
  );
  assert.match(run('npx --no-install motion-clip render fade.html -o fade.mp4', folder), /15 frames/);
  assert.match(run('npx --no-install motion-clip pack fade.html -o packed.html', folder), /kB gzipped/);
}

test('an install from a git URL builds itself, and animates a page', async (t) => {
  const [repository, site] = ['repository', 'site'].map((name) => join(home, name));
  // A copy of the working tree, so that changes which are not committed yet count too.
  for (const file of run('git ls-files --cached --others --exclude-standard', '.').trim().split('\n'))
    cpSync(file, join(repository, file));
  run('git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy', repository);
  mkdirSync(site);
  writeFileSync(join(site, 'package.json'), '{}');
  npm(`install "git+${pathToFileURL(repository)}"`, site);
  await expectAnimates(t, byScriptTag('site'));
  expectCommandWorks(site);
});

// npm 10 prepares on every pack, even with --ignore-scripts, and other suites are reading dist meanwhile.
test('preparing the package leaves a current build alone', () => {
  const builtAt = () => statSync('dist/motion-clip.js').mtimeMs;
  const before = builtAt();
  run('npm run prepare', '.');
  assert.equal(builtAt(), before);
});

// Node 20 and 22 come with npm 10, which wants optional peers in a lock file that npm 11 leaves out.
// The override of nunjucks's chokidar in package.json keeps the two agreed.
for (const lock of run('git ls-files "*package-lock.json"', '.').trim().split('\n'))
  test(`npm 10 accepts ${lock}`, () => {
    const copy = mkdtempSync(join(home, 'lock-'));
    for (const name of ['package.json', 'package-lock.json']) cpSync(join(dirname(lock), name), join(copy, name));
    assert.doesNotThrow(() => npm('exec --yes npm@10.8.2 -- ci --dry-run --include=dev --ignore-scripts', copy));
  });

test('the command works from the tarball', () => expectCommandWorks(apps));

test('every entry point imports in bare Node', () => {
  const entries = [
    '',
    '/script',
    '/allow-lists',
    '/react',
    '/nuxt',
    '/vue',
    '/svelte',
    '/dist/motion-clip.js',
    '/dist/script.js',
    '/dist/motion-clip.all.js',
  ];
  const counts = run(
    `node -e "Promise.all([${entries.map((entry) => `import('motion-clip${entry}')`)}]).then((all) => console.log(all.length, typeof all[8].HTMLClip))"`,
  );
  assert.equal(counts.trim(), '10 function');
});

test('the types work in JSX, Vue and Svelte', () => {
  assert.equal(
    run(
      'npx tsc --noEmit --strict --skipLibCheck --jsx react-jsx --module preserve --target es2022 --allowImportingTsExtensions types.tsx',
    ),
    '',
  );
});

test('publint finds nothing', () =>
  assert.match(run(`npx publint run "${tarball}" --strict --level warning`, '.'), /All good/));
