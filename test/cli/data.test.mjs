import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { card, folderWith, SQUARE } from './support.mjs';

const NAMED = card('<p>{{ params.name }}</p>', 'name: x');

describe('data', { concurrency: 2 }, () => {
  for (const [what, csv, names] of [
    ['Windows-1252', Buffer.from('name,town\r\nO\x92Neil \x805,Cork\r\n', 'latin1'), ['O’Neil €5']],
    ['one column with commas in it', 'name\r\nLee, Ann\r\nRoy; Bo\r\n', ['Lee, Ann', 'Roy; Bo']],
    ['one column in quotes', 'name\n"Lee, Ann"\nBo\n', ['Bo', 'Lee, Ann']],
    ['fences around it', '```csv\nname\nAnn\n```\n', ['Ann']],
    ['a title of two cells', 'Guests;May\nname;town\nAnn;Cork, Ireland\n', ['Ann']],
    ['a title over one column', 'Guests, May\n\nName\nAnn\n', ['Ann']],
  ])
    test(`CSV with ${what} is read as it was meant`, async (t) => {
      const site = folderWith(t, { 'a.html': NAMED, 'd.csv': csv });
      await site.make('render a.html --data d.csv -o out/{name}.png');
      assert.deepEqual(
        readdirSync(join(site.folder, 'out')),
        names.map((name) => `${name}.png`),
      );
    });

  test('a header is found by the parameters, and a column fills one whatever its spaces and case', async (t) => {
    const site = folderWith(t, {
      'a.html': card('<div style="height: 64px; background: {{ params.team_colour }}"></div>', 'team_colour: red'),
      'd.csv': 'Teams,2026\nTeam Colour,Colur\nblue,green\n',
    });
    const { err } = await site.make('render a.html --data d.csv -o {row}.png --params size:2');
    assert.deepEqual(site.colourOf('1.png'), [0, 0, 255]);
    assert.match(
      err,
      /--params: "size" fills no parameter[^]*d\.csv: "Colur" fills no parameter. The clip has: team_colour/,
    );
  });

  test("a spreadsheet's words for false turn a condition off", async (t) => {
    const site = folderWith(t, {
      'a.html': card(
        '<div mc-if="params.vip or params.new" style="height: 64px; background: red"></div>',
        'vip: false',
      ),
      'd.csv': 'vip,new\nFALSE,FALSE\nFALSCH,0\nNo,\nTRUE,\n,TRUE\n',
    });
    await site.make('render a.html --data d.csv -o {row}.png');
    assert.deepEqual(
      [1, 2, 3, 4, 5].map((row) => site.colourOf(`${row}.png`)[2]),
      [255, 255, 255, 0, 0],
    );
  });

  test('a cell names a picture as its folder does, and a missing one fails its row', async (t) => {
    const names = ['50% off.svg', 'R&D.svg', 'No #1.svg', 'a%20b.svg', 'gone.svg'];
    const site = folderWith(t, {
      ...Object.fromEntries(names.slice(0, -1).map((name) => [name, SQUARE])),
      'a.html': card('<div style="height: 64px; background: url({{ params.picture }})"></div>', 'picture: none.svg'),
      'd.csv': ['picture', ...names].join('\n'),
    });
    const { code, err } = await site.run('render a.html --data d.csv -o {row}.png');
    for (const row of [1, 2, 3, 4]) assert.deepEqual(site.colourOf(`${row}.png`), [0, 0, 255], err);
    assert.deepEqual([code, err.match(/^d\.csv:.*did not load/gm)], [1, ['d.csv:6: a.html:1: /gone.svg did not load']]);
  });
});
