// Takes the pictures for docs/cms.md.
import { test } from 'node:test';
import { edit } from './support.mjs';

test('takes the pictures', async (t) => {
  const { page, canvas } = await edit(t, 'author', 'post-new.php');
  await page.setViewportSize({ width: 1000, height: 720 });
  await canvas.getByLabel('Add title').fill('Our spring menu');
  await canvas.getByRole('button', { name: 'Add default block' }).click();
  await page.keyboard.type('Every dish is new this week.\n## Fresh from the garden');
  await page.getByRole('button', { name: 'Choose an effect' }).click();
  await page.waitForFunction(() => document.querySelector('.motion-clip-picker mc-clip').currentTime > 0);
  await page
    .locator('mc-clip')
    .evaluateAll((clips) => clips.forEach((clip) => (clip.pause(), (clip.currentTime = 260))));
  await page.screenshot({ path: 'docs/pictures/wordpress-picker.png' });

  await page.getByRole('button', { name: 'Slide in' }).click();
  await page.getByLabel('From', { exact: true }).selectOption('bottom');
  await page.getByLabel('Animate', { exact: true }).selectOption('chars');
  await canvas.locator('motion-char').first().waitFor({ state: 'attached' });
  await canvas.locator('mc-clip').evaluate((clip) => (clip.pause(), (clip.currentTime = 420)));
  await page.screenshot({ path: 'docs/pictures/wordpress-panel.png' });
});
