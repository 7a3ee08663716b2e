// What users wrote and stored with a release must keep working. Add to these files, and never take away from them.
// They hold commits 0cc128f and 84a92a3. The `site` suite opens the playground's link, and the `wordpress` suite the post.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { open, ready, SCRIPT } from '../pages/browser.mjs';
import { lookAtClip } from './look.mjs';

const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const names = json('test/released/names.json');
const missing = (released, present) => released.filter((name) => !present.includes(name));

test('every released tag has its attributes, in both spellings, and its members', async (t) => {
  const { page } = await open(t, SCRIPT);
  await ready(page);
  for (const [tag, { attributes, members }] of Object.entries(names.tags)) {
    const observed = await page.evaluate((name) => customElements.get(name).observedAttributes, tag);
    const spellings = attributes.flatMap((name) => [name, `data-${name}`]);
    assert.deepEqual(missing(spellings, observed), [], tag);
    const absent = ([name, list]) => list.filter((member) => !(member in document.createElement(name)));
    assert.deepEqual(await page.evaluate(absent, [tag, members]), [], tag);
  }
});

test('the manifest lists every released event, part and custom property', () => {
  const { declarations } = json('custom-elements.json').modules[0];
  for (const [tag, released] of Object.entries(names.tags)) {
    const declaration = declarations.find(({ tagName }) => tagName === tag);
    for (const key of ['events', 'cssParts', 'cssProperties']) {
      const present = (declaration[key] ?? []).map(({ name }) => name);
      assert.deepEqual(missing(released[key], present), [], tag);
    }
  }
});

test('a clip emits every released event', async (t) => {
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip debug="edit"><p>Text</p><mc-step><mc-cue></mc-cue><mc-effect selector="p" to="x: 9" duration="100"></mc-effect></mc-step></mc-clip>`,
  );
  await ready(page);
  const { events } = names.tags['mc-clip'];
  await page.locator('mc-clip').evaluate(async (clip, types) => {
    window.heard = [];
    for (const type of types) document.addEventListener(type, () => window.heard.push(type));
    clip.play();
    clip.pause();
    clip.play();
    await clip.finished;
  }, events);
  const { x, y } = await page.locator('.effect .bar').boundingBox();
  await page.mouse.move(x + 20, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 200, y + 5);
  await page.mouse.up();
  await page.locator('mc-effect').evaluate((effect) => (effect.easing = 'none such'));
  await ready(page);
  assert.deepEqual(missing(events, await page.evaluate(() => window.heard)), []);
});

test('every released preset and easing is known', async (t) => {
  const effects = [
    ...names.presets.map((name) => `preset="${name}"`),
    ...names.easings.map((name) => `easing="${name}"`),
    'preset="none-such"',
  ].map((attribute) => `<mc-effect selector="p" ${attribute}></mc-effect>`);
  const { page, complaints } = await open(t, `${SCRIPT}<mc-clip><p>Text</p>${effects.join('')}</mc-clip>`);
  await ready(page);
  const unknown = complaints.filter((text) => /unknown (preset|easing)/.test(text));
  assert.deepEqual(
    unknown.map((text) => /"(.*?)"/.exec(text)[1]),
    ['none-such'],
  );
});

test('every released export, class member, entry point and file is there', async (t) => {
  for (const [file, released] of Object.entries(names.exports))
    assert.deepEqual(missing(released, Object.keys(await import(`../../${file}`))), [], file);
  for (const entry of ['motion-clip', 'motion-clip/script']) {
    const api = await import(entry);
    assert.deepEqual(missing(names.exports['dist/script.js'], Object.keys(api)), [], entry);
    for (const [name, members] of Object.entries(names.members))
      for (const member of members) assert.ok(member in api[name].prototype, `${name}.${member}`);
  }
  const declared = ['script', 'elements'].map((folder) => readFileSync(`dist/lib/${folder}/index.d.ts`, 'utf8'));
  assert.deepEqual(missing(names.types, declared.join().match(/\w+/g)), []);
  assert.deepEqual(missing(names.entryPoints, Object.keys(json('package.json').exports)), []);
  for (const file of names.files) assert.ok(existsSync(`dist/${file}`), file);
  const { page } = await open(t, '<script src="/dist/motion-clip.all.js"></script>');
  assert.deepEqual(missing(names.exports['dist/script.js'], await page.evaluate('Object.keys(MotionClip)')), []);
});

test('the command takes every released flag', () => {
  const refused = (command, flags) => {
    // The last flag is unknown, so the command names the first that it does not know, and does no work.
    const args = [...flags, 'none-such'].flatMap((flag) => [flag === 'o' ? '-o' : `--${flag}`, 'value']);
    const { stderr } = spawnSync(process.execPath, ['dist/cli/index.js', command, ...args], { encoding: 'utf8' });
    return /Unknown option '-+([\w-]+)'/.exec(stderr)?.[1];
  };
  for (const [command, flags] of Object.entries(names.flags))
    assert.equal(refused(command, flags), 'none-such', command);
});

// Commit 0cc128f wrote these files with toJSON(), and showed these frames when it loaded them.
const frames = json('test/released/version-1-frames.json');

for (const file of readdirSync('test/released/version-1')) {
  test(`the version 1 clip file ${file} opens whole, and shows what it showed`, async (t) => {
    const path = `test/released/version-1/${file}`;
    const stored = json(path);
    const { page, complaints } = await open(t, `${SCRIPT}<mc-${stored.kind} src="/${path}"></mc-${stored.kind}>`);
    await ready(page);
    assert.deepEqual(complaints, []);
    assert.deepEqual(await page.evaluate(lookAtClip), frames[file.replace('.json', '')]);
    const exported = await page.evaluate(() => document.querySelector('body > [src]').toJSON());
    assert.deepEqual([exported.scene, exported.children], [stored.scene, stored.children]);
  });
}
