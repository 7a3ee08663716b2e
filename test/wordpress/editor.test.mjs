// What an author does, in the block editor.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { ready, style } from '../pages/browser.mjs';
import { PLUGIN } from './site.mjs';
import { animated, block, blocksOf, edit, publishFrom, site, THEMES, visit } from './support.mjs';

async function choose(page, effect) {
  await page.getByRole('button', { name: 'Choose an effect' }).click();
  await page.locator('.motion-clip-picker').getByRole('button', { name: effect, exact: true }).click();
}

const settingsOf = async (page, index = 0) => (await blocksOf(page))[index].attributes.metadata?.motionClip;

const insert = (page, name) =>
  page.evaluate(
    (name) => void window.wp.data.dispatch('core/block-editor').insertBlocks(window.wp.blocks.createBlock(name), 0),
    name,
  );

for (const theme of THEMES)
  test(`under ${theme}, an author animates a heading, and the post outlives the plugin`, async (t) => {
    site.theme(theme);
    const { page, canvas } = await edit(t, 'author', 'post-new.php');
    await canvas.getByRole('button', { name: 'Add default block' }).click();
    await page.keyboard.type('## Hello big world');
    await choose(page, 'Slide in');
    await page.getByLabel('From', { exact: true }).selectOption('bottom');
    await page.getByLabel('Animate', { exact: true }).selectOption('words');
    await page.getByRole('spinbutton', { name: 'Duration (ms)' }).fill('1500');
    const SETTINGS = {
      version: 1,
      preset: 'slide-in',
      event: 'view',
      split: 'words',
      delay: '@stagger(0, 400)',
      options: { from: 'bottom' },
      duration: 1500,
    };
    assert.deepEqual(await settingsOf(page), SETTINGS);

    await canvas.locator('motion-word').nth(2).waitFor({ state: 'attached' });
    await canvas.locator('[data-mc-preview]').waitFor({ state: 'detached' });
    assert.deepEqual(
      [await style(canvas, 'h2', 'opacity'), await canvas.locator('h2').allInnerTexts()],
      ['1', ['Hello big world']],
    );

    const id = await publishFrom(page);
    const reader = (await visit(t, `/?p=${id}`)).page;
    await reader.waitForFunction(() => {
      const word = document.querySelector('.entry-content h2 motion-word');
      return (
        word && parseFloat(getComputedStyle(word).translate.split(' ')[1]) > 0 && getComputedStyle(word).opacity > 0
      );
    });

    site.option('active_plugins', []);
    t.after(() => site.option('active_plugins', [PLUGIN]));
    await reader.reload();
    assert.equal(
      await reader.locator('.entry-content h2').evaluate(({ outerHTML }) => outerHTML),
      '<h2 class="wp-block-heading">Hello big world</h2>',
    );
    await page.goto(`${site.origin}/wp-admin/post.php?post=${id}&action=edit`);
    await canvas.locator('h2').waitFor();
    assert.deepEqual([(await blocksOf(page))[0].isValid, await settingsOf(page)], [true, SETTINGS]);
  });

test('in the site editor, the tiles move, and settings preview, undo and copy with their block', async (t) => {
  site.theme(THEMES[0]);
  const { page, canvas } = await edit(
    t,
    'admin',
    'site-editor.php?postType=wp_template&postId=twentytwentyfour//404&canvas=edit',
  );
  await canvas.locator('h1').waitFor();
  await insert(page, 'core/site-title');
  await page.evaluate(() => window.wp.data.dispatch('core/edit-site').openGeneralSidebar('edit-site/block-inspector'));
  await page.getByRole('button', { name: 'Choose an effect' }).click();
  await page.waitForFunction(() =>
    [...document.querySelectorAll('.motion-clip-picker mc-clip')].every((clip) => clip.currentTime > 0),
  );
  assert.deepEqual(
    await page
      .locator('.motion-clip-picker mc-clip')
      .evaluateAll((clips) => clips.flatMap(({ problems }) => problems.map(({ message }) => message))),
    [],
  );
  // The last frame is brief, so the block is looked at when its preview ends.
  const title = await canvas.locator('.is-selected[data-block]').elementHandle();
  await title.evaluate((block) =>
    addEventListener('mc-finish', () => (block.lastSeen = block.checkVisibility({ visibilityProperty: true })), true),
  );
  await page.getByRole('button', { name: 'Fade out' }).click();
  await (await title.ownerFrame()).waitForFunction((block) => block.lastSeen === false, title);
  await title.waitForElementState('visible');

  await page.getByLabel('Off on small screens').check();
  await page.getByRole('button', { name: 'Undo' }).click();
  assert.equal((await settingsOf(page))?.media, undefined);
  await page.getByRole('button', { name: 'Redo' }).click();
  await page.evaluate(
    ({ clientId }) => window.wp.data.dispatch('core/block-editor').duplicateBlocks([clientId]),
    (await blocksOf(page))[0],
  );
  assert.deepEqual(await settingsOf(page, 1), {
    version: 1,
    preset: 'fade-out',
    event: 'view',
    media: '(min-width: 700px)',
  });
});

test("a Clip block previews what an author's role keeps, plays confined, and stays valid", async (t) => {
  const { page, canvas } = await edit(t, 'author', 'post-new.php');
  await insert(page, 'motion-clip/clip');
  await canvas.getByLabel('Markup')
    .fill(`<mc-clip><script>top.ran = true</script><img src="x" alt="" onerror="top.ran = true"><p><b>Bold</b></p>
    <mc-effect selector="p > b" from="opacity: 0"></mc-effect></mc-clip>`);
  await canvas.getByText('Your role may not post <script>').waitFor();
  await canvas.locator('mc-clip b', { hasText: 'Bold' }).waitFor();
  const id = await publishFrom(page);
  assert.equal(await page.evaluate(() => window.ran), undefined);

  const reader = (await visit(t, `/?p=${id}`)).page;
  await ready(reader);
  await reader.locator('[data-mc-confine] mc-clip').evaluate((clip) => (clip.currentTime = 250));
  assert.deepEqual(
    [await style(reader, 'mc-clip b', 'opacity'), await reader.evaluate(() => window.ran)],
    ['0.5', undefined],
  );
  await page.goto(`${site.origin}/wp-admin/post.php?post=${id}&action=edit`);
  await canvas.locator('mc-clip b', { hasText: 'Bold' }).waitFor();
  assert.equal((await blocksOf(page))[0].isValid, true);
});

test("the banner that the playground's editor makes plays in a Clip block", async (t) => {
  const { page, canvas } = await edit(t, 'author', 'post-new.php');
  await insert(page, 'motion-clip/clip');
  await canvas.getByLabel('Markup').fill(readFileSync('test/data/pointed-banner.html', 'utf8'));
  await canvas.locator('mc-clip .cta').waitFor({ state: 'attached' });
  const { page: reader, complaints } = await visit(t, `/?p=${await publishFrom(page)}`);
  await ready(reader);
  const looksAt = async (time) => {
    await reader.locator('mc-clip').evaluate((clip, at) => (clip.pause(), (clip.currentTime = at)), time);
    return Promise.all([style(reader, 'mc-clip .heading', 'opacity'), style(reader, 'mc-clip .circle', 'translate')]);
  };
  assert.deepEqual(
    [await looksAt(0), await looksAt(9000)],
    [
      ['0', 'none'],
      ['1', '-60px'],
    ],
  );
  assert.deepEqual(
    [await style(reader, 'mc-clip .cta', 'left'), await style(reader, 'mc-clip .stage', 'background-color')],
    ['24px', 'rgb(27, 18, 64)'],
  );
  await reader.locator('mc-clip .cta').hover();
  await reader.waitForFunction(() => getComputedStyle(document.querySelector('mc-clip .cta')).scale === '1.1');
  assert.deepEqual(complaints, []);
});

test('an author uploads a clip file, and no other JSON', async (t) => {
  const { page, canvas } = await edit(t, 'author', 'post-new.php');
  await insert(page, 'motion-clip/clip');
  await canvas.getByRole('button', { name: 'Choose a clip file' }).click();
  const upload = (name, data) =>
    page
      .locator('.moxie-shim input')
      .last()
      .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(data)) });
  await upload('other.json', { some: 'thing' });
  await page.getByText('not allowed to upload').first().waitFor();
  await upload('hello.json', {
    version: 1,
    kind: 'clip',
    scene: '<style>b { color: red }</style><b>From a file</b>',
    children: [{ kind: 'effect', selector: 'b', from: 'opacity: 0' }],
  });
  await page.getByRole('dialog').getByRole('button', { name: 'Select', exact: true }).click();
  await canvas.getByText('From a file').waitFor();
  const reader = (await visit(t, `/?p=${await publishFrom(page)}`)).page;
  await reader
    .locator('mc-clip')
    .evaluate(async (clip) => (await customElements.whenDefined('mc-clip'), clip.finished));
  assert.deepEqual(
    [await style(reader, 'mc-clip b', 'color'), await style(reader, 'mc-clip b', 'opacity')],
    ['rgb(255, 0, 0)', '1'],
  );
});

test('an author uploads a Lottie file, and has it play on a click', async (t) => {
  const { page, canvas } = await edit(t, 'author', 'post-new.php');
  await canvas.getByRole('button', { name: 'Add default block' }).click();
  await page.keyboard.type('Sound on');
  await choose(page, 'Lottie');
  await page.getByRole('button', { name: 'Choose a Lottie file' }).click();
  const upload = (name, files) =>
    page
      .locator('.moxie-shim input')
      .last()
      .setInputFiles({ name, mimeType: 'application/zip', buffer: Buffer.from(zipSync(files)) });
  await upload('other.lottie', { 'notes.txt': Buffer.from('Something else') });
  await page.getByText('not allowed to upload').first().waitFor();
  await upload('sound.lottie', {
    'manifest.json': Buffer.from('{}'),
    'a/sound.json': readFileSync('demo/pictures/sound.json'),
  });
  await page.getByRole('dialog').getByRole('button', { name: 'Select', exact: true }).click();
  await canvas.locator('motion-lottie svg').waitFor();
  await page.getByLabel('When', { exact: true }).selectOption('click');
  const { page: reader, complaints } = await visit(t, `/?p=${await publishFrom(page)}`);
  await reader.locator('[data-mc-block] motion-lottie svg').waitFor();
  const isPaused = () => reader.locator('mc-clip').evaluate(({ paused }) => paused);
  const before = await isPaused();
  await reader.click('[data-mc-block]');
  assert.deepEqual([before, await isPaused(), complaints], [true, false, []]);
});

const openPost = async (t, content) => {
  const opened = await edit(
    t,
    'admin',
    `post.php?action=edit&post=${site.publish('admin', { post_content: content })}`,
  );
  await opened.canvas.locator('.wp-block-post-content > *').first().waitFor();
  const [{ clientId }] = await blocksOf(opened.page);
  await opened.page.evaluate((id) => void window.wp.data.dispatch('core/block-editor').selectBlock(id), clientId);
  return opened;
};

test('a block keeps its animation when it is turned into another type, and a Group around it gets none', async (t) => {
  const { metadata } = animated({ preset: 'fade-in', event: 'view' });
  const { page } = await openPost(t, block('heading', { metadata }, '<h2 class="wp-block-heading">Hello</h2>'));
  for (const [type, expected] of [
    ['Paragraph', metadata.motionClip],
    ['List', metadata.motionClip],
    ['Group', undefined],
  ]) {
    await page.locator('.block-editor-block-switcher__toggle').click();
    await page.getByRole('menuitem', { name: type, exact: true }).click();
    assert.deepEqual(
      [(await blocksOf(page))[0].name, await settingsOf(page)],
      [`core/${type.toLowerCase()}`, expected],
    );
  }
});

test('a synced pattern has the panel, and plays', async (t) => {
  const ref = site.publish('admin', { post_type: 'wp_block', post_content: block('paragraph', {}, '<p>Shared</p>') });
  const { page } = await openPost(t, `<!-- wp:block {"ref":${ref}} /-->`);
  await page.getByRole('button', { name: 'Animation', exact: true }).click();
  await choose(page, 'Fade out');
  await page.getByRole('button', { name: 'Update' }).click();
  await page.getByText('Post updated').first().waitFor();
  const reader = (
    await visit(t, `/?p=${await page.evaluate(() => window.wp.data.select('core/editor').getCurrentPostId())}`)
  ).page;
  await reader.getByText('Shared').waitFor({ state: 'hidden' });
});

test('the preview of "Each block inside it" moves the blocks, also in a block that is nested', async (t) => {
  const inner = block(
    'group',
    animated({ preset: 'fade-in', event: 'view', selector: '> *', duration: 5000 }),
    `<div class="wp-block-group">${block('paragraph', {}, '<p>One</p>').repeat(2)}</div>`,
  );
  const { page, canvas } = await openPost(t, block('group', {}, `<div class="wp-block-group">${inner}</div>`));
  await page.evaluate(
    (id) => void window.wp.data.dispatch('core/block-editor').selectBlock(id),
    (await blocksOf(page))[0].innerBlocks[0].clientId,
  );
  await page.getByRole('button', { name: 'Play preview' }).click();
  await canvas.locator('mc-clip').waitFor({ state: 'attached' });
  const targets = await canvas.locator('mc-clip').evaluate(async (clip) => {
    await clip.ready;
    return [
      ...new Set(
        clip.ownerDocument
          .getAnimations()
          .map(({ effect }) => effect.target)
          .filter((one) => one.matches('.wp-block')),
      ),
    ].map((one) => one.localName);
  });
  assert.deepEqual(targets, ['p', 'p']);
});
