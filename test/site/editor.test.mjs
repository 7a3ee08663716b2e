// The playground as an editor: what each gesture writes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { COMMAND, ENV } from '../cli/support.mjs';
import { axe, style } from '../pages/browser.mjs';
import { drag, editing } from './playground.mjs';

const BOX = '<p style="width: 80px; height: 80px; margin: 60px; background: teal"></p>';

const clipWith = (effects) => `<mc-clip>\n  ${BOX}\n  ${effects}\n</mc-clip>`;

test('a banner of three parts with a hover is built by pointer alone, and passes check', async (t) => {
  const { page, preview, press, after, text, complaints } = await editing(t);
  await press('New');
  await after(() => page.getByRole('button', { name: 'Rectangle ad' }).click());
  for (const thing of ['Heading', 'Circle', 'Button']) await after(() => press('Add').then(() => press(thing)));
  const scale = (await preview.locator('.stage').boundingBox()).width / 300;
  await after(() => drag(page, preview.locator('.heading'), 0, 20 * scale));
  async function animate(selector, effect, occasion = 'With the clip') {
    await preview.locator(selector).click();
    await page.locator('playground-panel h2', { hasText: new RegExp(`^\\${selector}`) }).waitFor();
    await press('Add effect');
    await page.getByRole('radio', { name: occasion }).click();
    await after(() => press(effect));
  }
  await animate('.heading', 'slide-in');
  await animate('.circle', 'Move');
  await after(() => drag(page, preview.locator('.circle'), -100 * scale));
  await animate('.cta', 'zoom-in');
  await animate('.cta', 'Grow', 'On hover');
  assert.equal(await text(), readFileSync('test/data/pointed-banner.html', 'utf8'));
  assert.equal(
    `${execFileSync(process.execPath, [COMMAND, 'check', 'test/data/pointed-banner.html'], { env: ENV })}`,
    '',
  );
  assert.deepEqual([await axe(page), complaints], [[], []]);
});

test('handles write from at the start, to at the end, and a waypoint between, which its mark retimes', async (t) => {
  const { page, preview, after, seek } = await editing(
    t,
    clipWith('<mc-effect selector="p" to="opacity: [1, 0.5]" duration="1000"></mc-effect>'),
  );
  const box = preview.locator('main p');
  assert.match(await after(() => drag(page, box, -30)), / from="x: -30"/);
  await seek(1000);
  assert.match(await after(() => drag(page, box, 100)), / to="opacity: \[1, 0.5\]; x: 100"/);
  await seek(200);
  assert.match(
    await after(() => drag(page, box, 50, 40)),
    /<mc-effect selector="p" to="opacity: \[1, 0.9, 0.5\]; x: \[-30, 46, 100\]; y: \[0, 40, 0\]" duration="1000" times="0, 20%, 100%">/,
  );
  assert.equal(await style(preview, 'main p', 'translate'), '46px 40px');
  const { width } = await preview.locator('.track').boundingBox();
  assert.match(await after(() => drag(page, preview.locator('.waypoint'), 0.4 * width)), / times="0, 60%, 100%"/);
  assert.match(
    await after(() => page.keyboard.press('Delete')),
    /"opacity: \[1, 0.5\]; x: \[-30, 100\]; y: \[0, 0\]" duration="1000">/,
  );
  await seek(1000);
  assert.match(await after(() => drag(page, preview.getByRole('button', { name: 'Scale' }), 44, 44)), /; scale: 2"/);
  assert.match(await after(() => drag(page, preview.getByRole('button', { name: 'Turn' }), 102, 102)), /; rotate: 90"/);
});

test('the last of 400 effects has a bar, and a handle writes its from', async (t) => {
  const others = '<mc-effect selector="i" to="opacity: 0.5"></mc-effect>\n'.repeat(399);
  const markup = clipWith(`<i>i</i>${others}<mc-effect selector="p" to="x: 100"></mc-effect>`);
  const { preview, page, after, seek } = await editing(t, markup);
  assert.equal(await preview.locator('.bar').count(), 400);
  await seek(0);
  const dragged = await after(() => drag(page, preview.locator('main p'), 0, 30));
  assert.equal(dragged, markup.replace('to="x: 100"', 'to="x: 100" from="y: 30"'));
});

test('with no effect at the playhead, a handle makes one, on a selector that a person would write', async (t) => {
  const list = '<ul class="md:grid cards"><li>A</li><li>B</li><li>C</li></ul>';
  const { page, preview, after, seek } = await editing(
    t,
    clipWith(`${list}\n  <mc-effect selector="p" preset="fade-in" duration="2s"></mc-effect>`),
  );
  await seek(1200);
  assert.match(
    await after(() => drag(page, preview.getByText('B', { exact: true }), 25)),
    /\n {2}<mc-effect selector="li:nth-child\(2\)" at="700" to="x: 25"><\/mc-effect>\n<\/mc-clip>/,
  );
});

test("an edit keeps the author's formatting, is one step of undo, and leaves alone what it cannot say", async (t) => {
  const markup = `<mc-clip>\n\t<h2>Caf&eacute;\n\t\tau lait</h2>\n\t<mc-effect\n\t\tselector='h2'\n\t\tdata-to='x:@rand(1, 9);opacity:.5'\n\t\tfrom='{"y": 9}'\n\t\tduration=2s\n\t></mc-effect>\n</mc-clip>`;
  const { page, preview, press, after, field, layer, seek } = await editing(t, markup);
  await layer('opacity');
  assert.equal(await page.locator('playground-panel code').textContent(), '{"y": 9}');
  const steps = [
    [() => field('to opacity, slider').fill('0.25'), '.5', '0.25'],
    [() => field('Add to to').selectOption('color'), "0.25'", "0.25;color:#f72585'"],
    [() => field('duration, slider').fill('1.5'), 'duration=2s', "duration='1.5s'"],
    [() => field('stagger, slider').fill('300'), "'1.5s'", "'1.5s'\n\t\tdelay='@stagger(0, 300)'"],
    [
      () =>
        preview
          .locator('h2')
          .dblclick()
          .then(() => preview.getByRole('textbox').fill('Café au <b> lait'))
          .then(() => page.keyboard.press('Enter')),
      'au lait',
      'au &lt;b> lait',
    ],
  ];
  const texts = [markup];
  for (const [gesture, before, now] of steps) {
    texts.push(texts.at(-1).replace(before, now));
    assert.equal(await after(gesture), texts.at(-1));
  }
  await seek(1500);
  await drag(page, preview.locator('h2'), 30);
  await page.getByText('so it is left alone').waitFor();
  for (const text of texts.reverse().slice(1)) assert.equal(await after(() => press('Undo')), text);
});

test('a shape of a drawing turns about its own centre, and Undo takes back text that is still being typed', async (t) => {
  const markup =
    '<mc-clip><h2>Old</h2><svg width="300" height="200"><rect x="160" y="80" width="80" height="80"/></svg></mc-clip>';
  const { page, preview, after, press, rested } = await editing(t, markup);
  for (const name of ['svg', 'rect']) {
    await preview.locator('rect').click();
    await page.locator('playground-panel h2', { hasText: name }).waitFor();
  }
  const box = await preview.locator('rect').boundingBox();
  const turned = await after(() => drag(page, preview.getByRole('button', { name: 'Turn' }), 62, 62));
  assert.match(turned, /style="transform-box: fill-box; transform-origin: center"[^]* from="rotate: 90"/);
  assert.ok(Math.abs((await preview.locator('rect').boundingBox()).x - box.x) < 1);
  await preview.locator('h2').dblclick();
  await preview.getByRole('textbox').fill('New');
  await press('Undo');
  await preview.getByRole('textbox').waitFor({ state: 'detached' });
  assert.equal(await after(() => press('Redo')), turned.replace('Old', 'New'));
  await rested();
});

test('Ctrl+Z in a field of the panel undoes the typing there, and after Enter the edit', async (t) => {
  const { layer, field, after, text } = await editing(
    t,
    clipWith('<mc-effect selector="p" preset="fade-in"></mc-effect>'),
  );
  await layer('fade-in');
  const selector = field('selector');
  await selector.fill('p, h1');
  const written = await after(() => selector.press('Enter'));
  await selector.press('x');
  await selector.press('Control+z');
  assert.equal(await text(), written);
  await selector.fill('p, h2');
  await after(() => selector.press('Enter'));
  assert.equal(await after(() => selector.press('Control+z')), written);
  assert.equal(await selector.inputValue(), 'p, h1');
});

test('the panel has a control for each attribute in the manifest, and for each option of a preset', async (t) => {
  const { declarations } = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules[0];
  const { page, layer, field, after } = await editing(
    t,
    clipWith(
      '<mc-effect selector="p" preset="slide-in" from="color: red" to="x: [0, 9]"></mc-effect><mc-trigger event="click"></mc-trigger><mc-clip name="inner" at="0"></mc-clip>',
    ),
  );
  async function leftOutOf(tag, name) {
    await layer(name);
    const labels = await page.locator('playground-panel :is(.row > :first-child, legend)').allTextContents();
    const { attributes } = declarations.find(({ tagName }) => tagName === tag);
    return attributes.map((one) => one.name).filter((one) => one !== 'options' && !labels.includes(one));
  }
  // An outermost clip would ignore these.
  assert.equal((await leftOutOf('mc-clip', 'clip')).join(' '), 'at delay hiatus repeats alternate easing keep');
  for (const [tag, name] of Object.entries({ 'mc-clip': 'inner', 'mc-trigger': 'on click', 'mc-effect': 'slide-in' }))
    assert.deepEqual(await leftOutOf(tag, name), []);
  assert.match(await after(() => field('Option from').selectOption('top')), / options="from: top"/);
  await page.locator('curve-editor').scrollIntoViewIfNeeded();
  assert.match(
    await after(() => drag(page, page.getByRole('slider', { name: 'Start of the curve' }), -300, -400)),
    / easing="cubic-bezier\(0, 1.6, /,
  );
});

test('when an effect or a clip plays is a menu, and a reaction has bars and handles', async (t) => {
  const markup = clipWith('<mc-effect selector="p" to="x: 40"></mc-effect>');
  const { page, preview, layer, field, after } = await editing(t, markup);
  await layer('x p');
  const reaction = (effect) =>
    clipWith(`<mc-trigger event="hover" source="p">\n    <mc-effect ${effect}></mc-effect>\n  </mc-trigger>`);
  assert.equal(await after(() => field('plays').selectOption('hover')), reaction('to="x: 40"'));
  assert.equal(await after(() => drag(page, preview.locator('main p'), 30)), reaction('to="x: 70"'));
  const { width } = await preview.locator('playground-reactions .track').boundingBox();
  assert.equal(
    await after(() => drag(page, preview.locator('playground-reactions .edge'), -width / 5)),
    reaction('to="x: 70" duration="400"'),
  );
  assert.equal(
    await after(() => field('plays').selectOption('clip')),
    markup.replace('"x: 40"', '"x: 70" duration="400"'),
  );
  await layer('clip');
  assert.match(
    await after(() => field('plays').selectOption('view')),
    /\n {2}<mc-trigger event="view"><\/mc-trigger>\n<\/mc-clip>/,
  );
  assert.match(await after(() => field('plays').selectOption('autoplay')), /^<mc-clip autoplay>(?![^]*trigger)/);
});

test("a reaction joins its clip with its source's quotes, and the menu of actions has each action", async (t) => {
  const reaction = `<mc-trigger event="hover" source='p[style*="teal"]'><mc-effect to="x: 9"></mc-effect></mc-trigger>`;
  const { layer, field, after } = await editing(t, clipWith(reaction));
  await layer('on hover');
  const actions = await field('action').locator('option').allTextContents();
  assert.deepEqual(actions.slice(-3), ['previous', 'go-to', 'turn-to']);
  await layer(/^x/);
  assert.equal(
    await after(() => field('plays').selectOption('clip')),
    clipWith('<mc-effect selector="p[style*=&quot;teal&quot;]" to="x: 9"></mc-effect>'),
  );
});

test('Escape gives up the drag of a bar or a handle, and Ctrl+Y redoes under Caps Lock', async (t) => {
  const markup = clipWith('<mc-effect selector="p" to="x: 40"></mc-effect>');
  const { page, preview, after, press } = await editing(t, markup);
  for (const held of [preview.locator('.bar'), preview.locator('main p')]) {
    const { x, y, width, height } = await held.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 40, y + height / 2, { steps: 3 });
    await page.keyboard.press('Escape');
    await page.mouse.up();
  }
  // Had either drag been kept, it would show beside this edit.
  const edited = await after(() => preview.locator('.bar').press('Shift+ArrowLeft'));
  assert.equal(edited.replace(/ duration="\d+"/, ''), markup);
  assert.equal(await after(() => press('Undo')), markup);
  const redo = { key: 'Y', ctrlKey: true };
  assert.equal(await after(() => page.locator('body').dispatchEvent('keydown', redo)), edited);
});

test('a preset goes on the effect whose bar was clicked, and a finished preview plays again', async (t) => {
  const effects =
    '<mc-effect selector="p" to="x: 9"></mc-effect><mc-effect selector="p" at="500" to="y: 9"></mc-effect>';
  const { page, preview, press, after, editor, seek } = await editing(t, clipWith(effects));
  await preview.locator('.bar').nth(1).click();
  await press('Presets');
  assert.match(await after(() => press('pulse')), /"x: 9"><.*"y: 9" preset="pulse">/);
  await seek(await preview.locator('mc-clip').evaluate(({ duration }) => duration));
  await editor.press('Control+End');
  await page.keyboard.type('More');
  await preview.getByText('More').waitFor();
  await page.frames()[1].waitForFunction(() => !document.querySelector('mc-clip').paused);
});

test('the keyboard selects, moves, adds, deletes and undoes, with the code folded away', async (t) => {
  const markup = clipWith('<mc-effect selector="p" from="opacity: 0"></mc-effect>');
  const { page, preview, editor, after, rested } = await editing(t, markup);
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  await page.getByRole('button', { name: 'Code' }).press('Enter');
  assert.equal(await editor.isVisible(), false);
  await page.getByRole('listbox', { name: 'Layers' }).focus();
  await keys('ArrowDown', 'ArrowDown');
  await rested();
  await keys('Shift+Tab', 'Shift+Tab', 'Shift+Tab');
  assert.equal(await preview.locator('button:focus').getAttribute('aria-label'), 'Move');
  assert.match(
    await after(() => keys('Shift+ArrowRight', 'ArrowRight', 'ArrowDown')),
    /from="opacity: 0; x: 11; y: 1"/,
  );
  assert.match(await after(() => keys('Tab', 'Shift+ArrowLeft', 'Enter')), /; rotate: -10"/);
  assert.equal(await after(() => keys('Delete')), '<mc-clip>\n</mc-clip>');
  assert.match(await after(() => keys('Control+z')), /rotate: -10/);
});

test('Delete on a bar removes its effect, and Ctrl+Z undoes on a Cyrillic keyboard', async (t) => {
  const [first, second] = ['x', 'y'].map((name) => `<mc-effect selector="p" to="${name}: 40"></mc-effect>`);
  const markup = clipWith(`${first}\n  ${second}`);
  const { page, preview, after, text } = await editing(t, markup);
  await preview.locator('.bar').last().click();
  assert.equal(await after(() => page.keyboard.press('Delete')), clipWith(first));
  const pressZ = (init) => page.locator('body').dispatchEvent('keydown', { code: 'KeyZ', ctrlKey: true, ...init });
  // Windows tells of AltGr as Ctrl with Alt.
  await pressZ({ key: 'ż', altKey: true });
  assert.equal(await text(), clipWith(first));
  assert.equal(await after(() => pressZ({ key: 'я' })), markup);
});

test('a finger drags the selected element, and its handles', async (t) => {
  const markup = clipWith('<mc-effect selector="p" to="x: 40"></mc-effect>');
  const { page, preview, after } = await editing(t, markup, { hasTouch: true });
  const input = await page.context().newCDPSession(page);
  async function swipe(locator, across, down) {
    const { x, y, width, height } = await locator.boundingBox();
    const at = (part) => [{ x: x + width / 2 + across * part, y: y + height / 2 + down * part }];
    await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (const part of [0.25, 0.5, 1])
      await input.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(part) });
    await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  await preview.locator('main p').tap();
  assert.match(await after(() => swipe(preview.getByRole('button', { name: 'Move' }), 80, 0)), / from="x: 80"/);
  assert.match(await after(() => swipe(preview.locator('main p'), 0, 80)), / from="x: 80; y: 80"/);
});

test("the author's styles and reactions leave the editor's own parts alone", async (t) => {
  const { page, preview, layer } = await editing(
    t,
    `<style>div, section { background: red } button { min-width: 90px }</style>
    <section><h2>Title</h2><button>Go</button></section>
    <mc-trigger event="view" source="button, h2, section"><mc-effect to="opacity: 0.5" duration="1"></mc-effect></mc-trigger>`,
  );
  await layer('Go');
  await page
    .frames()[1]
    .waitForFunction(() => getComputedStyle(document.querySelector('main button')).opacity === '0.5');
  assert.equal((await preview.getByRole('button', { name: 'Move' }).boundingBox()).width, 24);
  const touched = await preview
    .locator('body > :not(main, script), body > :not(main) *')
    .evaluateAll((all) =>
      all
        .filter(
          (one) =>
            getComputedStyle(one).opacity === '0.5' || getComputedStyle(one).backgroundColor === 'rgb(255, 0, 0)',
        )
        .map((one) => one.localName),
    );
  assert.deepEqual(touched, []);
});

test('a new waypoint keeps the turn and the squash that showed there', async (t) => {
  const { page, preview, after, seek } = await editing(
    t,
    clipWith('<mc-effect selector="p" to="rotate: [0, 60, 0]; scale: [1, 1.4 0.6, 1]" duration="1000"></mc-effect>'),
  );
  await seek(250);
  assert.match(
    await after(() => drag(page, preview.locator('main p'), 0, 30)),
    /rotate: \[0, 30, 60, 0\]; scale: \[1, 1.2 0.8, 1.4 0.6, 1\]; y: \[0, 30, 0, 0\]/,
  );
  await seek(750);
  const turn = preview.getByRole('button', { name: 'Turn' });
  assert.match(await after(() => turn.press('Shift+ArrowRight')), /rotate: \[0, 30, 60, 40, 0\]/);
});

test('a press on the playhead pauses, and one on a diamond goes to its waypoint', async (t) => {
  const { preview, press } = await editing(
    t,
    clipWith('<mc-effect selector="p" to="x: [0, 50, 9, 0]" times="0, 20%, 70%, 100%" duration="100s"></mc-effect>'),
  );
  const state = () =>
    preview.locator('main mc-clip').evaluate(({ paused, currentTime }) => [paused, Math.round(currentTime)]);
  await press('Play');
  await preview.getByRole('slider', { name: 'Playhead' }).click();
  assert.equal((await state())[0], true);
  await preview.locator('.waypoint').last().click();
  assert.deepEqual(await state(), [true, 70_000]);
});

test('a selected element that has faded out is dragged, and not the one behind it', async (t) => {
  const placed = (name) =>
    `<p class="${name}" style="position: absolute; left: 20px; top: 0; width: 90px; height: 60px"></p>`;
  const markup = `<mc-clip><div style="position: relative; height: 200px">${placed('back')}${placed('front')}</div>
    <mc-effect selector=".front" preset="fade-out"></mc-effect></mc-clip>`;
  const { page, preview, after, layer, seek } = await editing(t, markup);
  await seek(500);
  await layer(/^.front/);
  const moved = await after(() => drag(page, preview.locator('.back'), 30));
  assert.equal(moved, markup.replace(placed('front'), placed('front').replace('20px', '50px')));
  await preview.locator('.back').click();
  await page.locator('playground-panel h2', { hasText: '.back' }).waitFor();
});
