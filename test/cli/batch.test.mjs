import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { card, COMMAND, crossing, ENV, folderWith } from './support.mjs';

const NAMED = card('<p>{{ params.name }}</p><mc-effect selector="p" split="chars" from="y: 9"></mc-effect>', 'name: x');

const rows = (count) => ['name', ...Array.from({ length: count }, (_, row) => `n${row + 1}`)].join('\n');

describe('a batch', { concurrency: 2 }, () => {
  test('goes on past a row that fails, lists it by line, and resumes', async (t) => {
    const site = folderWith(t, {
      'a.html': crossing(),
      'd.csv': 'id\na\nb\nc\n#N/A\n',
      'a/0001.png/in-the-way': '',
      'c/0001.png': 'finished',
    });
    const { code, out, err } = await site.run('render a.html --fps 2 --data d.csv -o {id}/ --json --resume');
    const { made, skipped, failed } = JSON.parse(out);
    assert.deepEqual(
      [code, made, skipped],
      [1, [{ line: 3, output: 'b/%04d.png' }], [{ line: 4, output: 'c/%04d.png' }]],
    );
    assert.deepEqual(
      failed.map(({ line }) => line),
      [2, 5],
    );
    assert.match(err, /2 of 4 rows failed:\nd\.csv:2: .*cannot be replaced.*\nd\.csv:5: .*formula/);
    assert.equal(readFileSync(join(site.folder, 'c/0001.png'), 'utf8'), 'finished');
  });

  test('outlasts a crash of the browser', async (t) => {
    const site = folderWith(t, { 'a.html': NAMED, 'd.csv': rows(12) });
    const { child, ended } = site.start('render a.html --data d.csv -o out/{name}.png');
    while (child.exitCode === null && !existsSync(join(site.folder, 'out/n1.png'))) await sleep(10);
    const browser = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8');
    process.kill(-Number(browser), 'SIGKILL');
    const { code, err } = await ended;
    assert.deepEqual([code, err, readdirSync(join(site.folder, 'out')).length], [0, '', 12]);
  });

  test("gives each still as if it were the only one, with none of the last row's values", async (t) => {
    const scene = `<style>i { display: block; height: 9px; background: red; animation: grow 2s } @keyframes grow { from { width: 0 } }</style>
      <i></i><p style="color: {{ params.colour }}">{{ params.name }}</p><mc-effect selector="p" split="chars" from="y: 9"></mc-effect>`;
    const site = folderWith(t, {
      'a.html': card(scene, 'name: x; colour: green'),
      'd.json': JSON.stringify([{ name: 'A long one', colour: 'blue' }, { name: 'Bo' }]),
    });
    await site.make('render a.html --data d.json --at 300 -o {row}.png');
    await site.make('render a.html --params name:Bo --at 300 -o alone.png');
    assert.ok(site.framesOf('2.png')[0].data.equals(site.framesOf('alone.png')[0].data));
  });

  test("is shared out by the manual's GNU parallel command", (t) => {
    const site = folderWith(t, { 'card.html': NAMED, 'people.csv': rows(5) });
    const [command] = /^parallel [^`]*/m.exec(readFileSync('docs/batches.md', 'utf8'));
    const here = command.replace('npx motion-clip', `${process.execPath} ${COMMAND}`).replace('.mp4', '.png');
    execFileSync('sh', ['-c', here], { cwd: site.folder, env: { ...ENV, PARALLEL: '--will-cite' }, stdio: 'pipe' });
    assert.deepEqual(readdirSync(join(site.folder, 'out')), ['n1.png', 'n2.png', 'n3.png', 'n4.png', 'n5.png']);
  });
});
