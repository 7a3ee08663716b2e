import assert from 'node:assert/strict';
import { once } from 'node:events';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { open, style } from '../pages/browser.mjs';
import { crossing, folderWith } from './support.mjs';

test('a preview has the player and the timeline, and shows each save at the same time', async (t) => {
  const page = (clip) => `<link rel="stylesheet" href="new.css">${clip}`;
  const site = folderWith(t, { 'a.html': page(crossing()) });
  const { child, ended } = site.start('preview a.html');
  t.after(() => child.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(child.stdout, 'data'));
  const { page: tab } = await open(t, address);
  await tab.getByRole('slider', { name: 'Playhead' }).waitFor();
  await tab.locator('mc-clip').evaluate((clip) => (clip.pause(), (clip.currentTime = 500)));
  // As Vim saves.
  const save = (name, text) => {
    writeFileSync(join(site.folder, 'saving'), text);
    renameSync(join(site.folder, 'saving'), join(site.folder, name));
  };
  const shows = (translate) =>
    tab.waitForFunction(
      (value) => document.querySelector('p') && getComputedStyle(document.querySelector('p')).translate === value,
      translate,
    );

  save('a.html', page(crossing().replace('x: 100', 'x: 60')));
  await shows('30px');
  save('a.html', page(crossing().replace('x: 100', 'x: 1oo')));
  await tab.getByText('is not a valid value').waitFor();
  save('a.html', page(crossing().replace('x: 100', 'x: 80')));
  await shows('40px');
  await Promise.all([tab.waitForEvent('load'), save('new.css', 'p { opacity: 0.5 }')]);
  await shows('40px');
  assert.equal(await style(tab, 'p', 'opacity'), '0.5');
  child.kill('SIGINT');
  assert.equal((await ended).code, 130);
});
