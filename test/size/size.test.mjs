import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { open, ready, SCRIPT } from '../pages/browser.mjs';

/** The gzipped bytes that a page fetches from `dist`. */
async function download(t, markup) {
  const { page, loaded, complaints } = await open(t, SCRIPT + markup);
  await ready(page);
  await page.waitForLoadState('networkidle');
  assert.deepEqual(complaints, []);
  const files = loaded.filter((response) => response.url().includes('/dist/'));
  const sizes = await Promise.all(files.map(async (response) => gzipSync(await response.body(), { level: 9 }).length));
  const bytes = sizes.reduce((sum, size) => sum + size);
  t.diagnostic(`${bytes} bytes gzipped`);
  return bytes;
}

const clip = (values) => `<mc-clip><p>One</p><p>Two</p>
  <mc-effect selector="p" from="${values}" delay="@stagger(0, 400)" easing="easeOutBack"></mc-effect>
  <mc-trigger event="view"></mc-trigger></mc-clip>`;

test('a page with presets, split text, a reveal and scrolling loads at most 80 kB gzipped', async (t) => {
  const everyday = `<h1>Title</h1>
    <mc-trigger event="view" source="h1" threshold="0.2"><mc-effect split="words" preset="fade-in"></mc-effect></mc-trigger>
    <mc-trigger event="scroll" source="h1"><mc-effect to="scaleX: 2" easing="spring()"></mc-effect></mc-trigger>`;
  assert.ok((await download(t, clip('opacity: 0; y: 40px; color: red') + everyday)) <= 80_000);
});

test('an everyday expression adds at most 50 kB gzipped, and a rare function comes on demand', async (t) => {
  const plain = await download(t, clip('x: @pattern(1, 2)'));
  const everyday = await download(t, clip('x: @expression(sin(index) * max(2, total) ^ 2 + random(1, 5))'));
  assert.ok(plain <= 80_000 && everyday - plain <= 50_000);
  assert.ok((await download(t, clip('x: @expression(gamma(3))'))) > everyday);
});

test("through esbuild, `import 'motion-clip'` costs about what the script tag does", async (t) => {
  const { metafile, outputFiles } = await build({
    stdin: { contents: "import 'motion-clip';", resolveDir: '.' },
    outdir: '.',
    format: 'esm',
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const first = new Set(['stdin.js']);
  for (const file of first)
    for (const { path, kind } of metafile.outputs[file].imports) if (kind === 'import-statement') first.add(path);
  const files = outputFiles.filter(({ path }) => first.has(basename(path)));
  const bytes = files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0);
  const ratio = bytes / gzipSync(readFileSync('dist/motion-clip.js'), { level: 9 }).length;
  t.diagnostic(`${ratio.toFixed(2)} of the script tag, in ${files.length} files`);
  assert.ok(ratio > 0.9 && ratio <= 1.1 && files.length <= 3);
});

test('a board downloads only the parts that it uses', async (t) => {
  const partsOf = async (inside) => {
    const { page, loaded } = await open(
      t,
      `${SCRIPT}<mc-geom-board><mc-shape name="A" type="point" args="1, 1"></mc-shape>${inside}</mc-geom-board>`,
    );
    await ready(page);
    return loaded
      .flatMap(
        (response) => /(live|formulas|graph-morphs|view|handles|swaps?|mathjs)\.js$/.exec(response.url())?.[1] ?? [],
      )
      .sort();
  };
  assert.deepEqual(await partsOf('<mc-shape type="text" args="0, 0, a/b"></mc-shape>'), []);
  assert.deepEqual(await partsOf('<mc-shape type="text" args="0, 0, @expression(A.x)"></mc-shape>'), ['live']);
  assert.deepEqual(await partsOf('<mc-shape type="formula" args="0, 0, x^2"></mc-shape>'), ['formulas']);
});

test('words that only look like the names of features fetch nothing', async (t) => {
  const { page, loaded, complaints } = await open(
    t,
    `${SCRIPT}<mc-clip name="marquee" params="note: @expression(1)"><p class="from-left draw" id="morph">Text</p>
    <mc-effect selector=".from-left, .draw, #morph" name="count" to="--volume: 1; --x: draw" add-class="to-top"></mc-effect></mc-clip>`,
  );
  await ready(page);
  assert.deepEqual(
    [complaints, loaded.map((response) => response.url()).filter((url) => url.includes('/chunks/'))],
    [[], []],
  );
});

test('the stylesheet and enter.js together are at most 4 kB gzipped', (t) => {
  const bytes = ['motion-clip.css', 'enter.js'].reduce(
    (sum, file) => sum + gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length,
    0,
  );
  t.diagnostic(`${bytes} bytes gzipped`);
  assert.ok(bytes <= 4000);
});
