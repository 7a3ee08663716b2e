// Text that is edited where it stands in the preview.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { editing } from './playground.mjs';

test('text is edited in place around the tags inside it, and Shift+Enter breaks a line', async (t) => {
  const heading = (words) =>
    `<mc-clip>\n  <h2 style="margin: 40px; padding: 20px; text-transform: uppercase">${words}</h2>\n  <mc-effect selector="h2" split="words" to="y: 5"></mc-effect>\n</mc-clip>`;
  const written = '\n    Caf&eacute; <b>au <i>lait</i></b> <!-- hot --> and <br>\n    <a href="#">tea</a>\n  ';
  const { page, preview, press, after, text, rested, complaints } = await editing(t, heading(written));
  const field = preview.getByRole('textbox');
  const begin = () => preview.locator('h2').dblclick({ position: { x: 5, y: 5 } });
  for (const [typed, expected] of [
    ['Cafés au lait and\ncake', written.replace('; ', ';s ').replace('tea', 'cake')],
    ['A Café au miel and\ntea', written.replace('Caf', 'A Caf').replace('lait', 'miel')],
    ['Café eau laits and\ntea', written.replace('>au', '>eau').replace('lait', 'laits')],
    ['Café au lait and tea', written.replace('<br>\n    ', '')],
    ['Café au lait and', written.replace(/ <br>[^]*<\/a>/, '')],
  ]) {
    await begin();
    assert.equal(await field.textContent(), 'Café au lait and\ntea');
    await field.fill(typed);
    assert.equal(await after(() => page.keyboard.press('Enter')), heading(expected));
    await after(() => press('Undo'));
  }
  await begin();
  await field.press('Enter');
  await rested();
  assert.equal(await text(), heading(written));
  await begin();
  await field.press('ArrowRight');
  await field.press('Shift+Enter');
  await field.pressSequentially('<too>');
  assert.equal(await after(() => field.press('Enter')), heading(written.replace('tea', 'tea<br>&lt;too>')));
  assert.deepEqual(complaints, []);
});

test('text from other pages is edited in place: old tags, an icon, a list, code, verse and a drawing', async (t) => {
  const cases = [
    ['<p id="a">Hello <font color="red">old</font> web</p>', 'Hello old web', 'Hello new web', ['old', 'new']],
    ['<button id="b">Buy <svg width="9" height="9"><title>Cart</title></svg></button>', 'Buy', 'Pay', ['Buy', 'Pay']],
    ['<ul><li id="c">Tea<ul><li>Green</li></ul></li></ul>', 'Tea', 'Teas', ['Tea', 'Teas']],
    [
      '<pre id="d">if (a)\n    b();</pre>',
      'if (a)\n    b();',
      'if (a)\n    b();\n    c();',
      ['b();', 'b();\n    c();'],
    ],
    [
      '<p id="e" style="white-space: pre-line">Roses\n  are</p>',
      'Roses\nare',
      'Roses\nare\nred',
      ['  are', '  are\nred'],
    ],
    ['<svg viewBox="0 0 90 20" width="300"><text id="f" y="15">Hi</text></svg>', 'Hi', 'Hi\nyou', ['Hi', 'Hi you']],
  ];
  let markup = `<mc-clip>${cases.map(([written]) => written).join('\n')}</mc-clip>`;
  const { page, preview, after, text, complaints } = await editing(t, markup);
  const field = preview.getByRole('textbox');
  for (const [written, shown, typed, change] of cases) {
    const target = preview.locator(`#${/id="(.)"/.exec(written)[1]}`);
    await target.dblclick({ position: { x: 8, y: 8 } });
    assert.equal(await field.textContent(), shown);
    const [over, under] = await Promise.all([field.boundingBox(), target.boundingBox()]);
    assert.ok(Math.abs(over.x - under.x) < 2 && Math.abs(over.y - under.y) < 2, written);
    await field.press('Backspace');
    await page.keyboard.insertText(typed);
    assert.equal(await after(() => field.press('Enter')), (markup = markup.replace(...change)));
  }
  await page.getByText('has only one line').waitFor();
  await preview.locator('#a').dblclick({ position: { x: 8, y: 8 } });
  await field.press('Backspace');
  await field.press('Enter');
  await page.getByText('so the old ones stay').waitFor();
  assert.deepEqual([await text(), complaints], [markup, []]);
});
