// An effect stays on its element, whatever the editor adds, renames, moves or deletes around it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { style } from '../pages/browser.mjs';
import { editing } from './playground.mjs';

const dims = (selector) => `<mc-effect selector="${selector}" from="opacity: 0.5"></mc-effect>`;

const clipOf = (...lines) => `<mc-clip>\n${lines.map((line) => `  ${line}\n`).join('')}</mc-clip>`;

/** The words of each element that shows an effect's first frame. */
const dimmed = (preview) =>
  preview
    .locator('main [data-tag-index]')
    .evaluateAll((all) => all.filter((one) => getComputedStyle(one).opacity < 1).map((one) => one.textContent));

test('a new effect picks the last element of a clip, though it is then written after it', async (t) => {
  const { preview, press, after, layer, seek } = await editing(t, clipOf('<p>One</p>', '<p>Two</p>'));
  await layer('Two');
  await press('Add effect');
  assert.match(await after(() => press('fade-in')), /selector="p:nth-child\(2\)"/);
  await seek(0);
  assert.deepEqual(await dimmed(preview), ['Two']);
});

test('outside a clip, an element with no name of its own gets a class', async (t) => {
  const markup = '<p>One</p>\n<div><p>Two</p></div>';
  const { page, preview, press, after, layer } = await editing(t, markup);
  await layer('One');
  await press('Add effect');
  await page.getByRole('radio', { name: 'On a click' }).click();
  assert.match(await after(() => press('Grow')), /^<p class="part">One<\/p>\n[^]* source=".part"/);
  assert.deepEqual([await style(preview, '.part', 'scale'), await style(preview, 'div p', 'scale')], ['1.1', 'none']);
  assert.equal(await after(() => press('Undo')), markup);
});

test('a renamed element keeps its effects, its reactions and its connectors, in one step of undo', async (t) => {
  const named = (name) =>
    clipOf(
      `<h2 class="${name}">Title</h2>`,
      '<p>Other</p>',
      `<mc-connector from='.${name}' to="p"></mc-connector>`,
      dims(`p, .${name}`),
      `<mc-effect data-selector=".${name}::after" to="x: 9"></mc-effect>`,
      `<mc-trigger event="click" source=".${name}"><mc-effect to="x: 9"></mc-effect></mc-trigger>`,
    );
  const { press, after, layer, field } = await editing(t, named('old'));
  await layer('Title');
  await field('class').fill('title');
  assert.equal(await after(() => field('class').press('Enter')), named('title'));
  assert.equal(await after(() => press('Undo')), named('old'));
});

test('a selector of several follows a renamed box, and a class still joins and leaves it', async (t) => {
  const list = (name, last) =>
    `<ul id="${name}"><li class="a">A</li><li class="a">B</li><li class="${last}">C</li></ul>`;
  const markupOf = (name, last) =>
    clipOf(list(name, last), '<p class="a">D</p><p class="b">E</p>', dims(`#${name} .a`), dims('.b'));
  const { after, layer, field } = await editing(t, markupOf('old', 'a'));
  await layer('#old');
  await field('id').fill('menu');
  assert.equal(await after(() => field('id').press('Enter')), markupOf('menu', 'a'));
  await layer(/C$/);
  await field('class').fill('b');
  assert.equal(await after(() => field('class').press('Enter')), markupOf('menu', 'b'));
});

test('a deleted element takes its effects along, wherever they are, and the others stay on theirs', async (t) => {
  const { preview, press, after, layer } = await editing(
    t,
    `${clipOf(
      '<div><p id="one"><b>One</b></p><p>Two</p><p>Three</p></div>',
      '<mc-connector id="link" from="#one" to="div"></mc-connector>',
      `<mc-sequence>${dims('b')}${dims('p:nth-child(2), #one')}</mc-sequence>`,
      `<mc-group selector="p:first-child">${dims('b')}</mc-group>`,
      '<mc-effect selector="#link" preset="trace-in"></mc-effect>',
      `<mc-trigger event="click">${dims('#one')}</mc-trigger>`,
    )}\n<mc-trigger event="hover" source="#one"><mc-effect to="x: 9"></mc-effect></mc-trigger>`,
  );
  await layer(/^#one/);
  assert.equal(
    await after(() => press('Delete')),
    clipOf('<div><p>Two</p><p>Three</p></div>', `<mc-sequence>${dims('p:first-child')}</mc-sequence>`),
  );
  assert.deepEqual(await dimmed(preview), ['Two']);
});

test('a selector is read in its own scene: a template, a scope, a group, and no inner clip', async (t) => {
  const pair = '<p>Gone</p><p>Kept</p>';
  for (const markup of [
    clipOf(`<template>${pair}</template>`, dims('p:nth-child(2)')),
    `<div>${pair}</div><p>Out</p><mc-clip scope="div">${dims('p:nth-child(2)')}</mc-clip>`,
    clipOf(`<div>${pair}</div><p>Out</p>`, `<mc-group selector="div">${dims('p:nth-child(2)')}</mc-group>`),
    clipOf(pair, '<mc-clip><p>In</p><p>In</p></mc-clip>', dims('p:nth-child(2)')),
  ]) {
    const { preview, press, after, layer } = await editing(t, markup);
    await layer('Gone');
    await after(() => press('Delete'));
    assert.deepEqual(await dimmed(preview), ['Kept'], markup);
  }
});

test('an added thing does not take the effect of one like it', async (t) => {
  const { preview, press, after } = await editing(t, clipOf('<h2>Old</h2>', dims('h2')));
  await after(() => press('Add').then(() => press('Heading')));
  assert.deepEqual(await dimmed(preview), ['Old']);
});

test('an element goes back and forward among its like, with its effects, by button or by key', async (t) => {
  const markup = clipOf('<p>One</p>', '<!-- between -->', '<p>Two <b>too</b></p>', dims('p:first-child'), dims('b'));
  const { page, preview, press, after, layer } = await editing(t, markup);
  await layer('One');
  assert.equal(await page.getByRole('button', { name: 'Move back' }).isDisabled(), true);
  assert.equal(
    await after(() => press('Move forward')),
    clipOf('<p>Two <b>too</b></p>', '<!-- between -->', '<p>One</p>', dims('p:nth-child(2)'), dims('b')),
  );
  assert.deepEqual(await dimmed(preview), ['too', 'One']);
  assert.equal(await page.getByRole('button', { name: 'Move forward' }).isDisabled(), true);
  assert.equal(await after(() => page.getByRole('listbox', { name: 'Layers' }).press('Alt+ArrowUp')), markup);
});

test('an effect on an element that the browser adds outlasts an edit beside it', async (t) => {
  const lines = ['<table><tr><td>Cell</td></tr></table>', dims('tbody')];
  const { press, after, layer } = await editing(t, clipOf('<p>Gone</p>', ...lines));
  await layer('Gone');
  assert.equal(await after(() => press('Delete')), clipOf(...lines));
});
