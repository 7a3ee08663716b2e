import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { autop } from '@wordpress/autop';
import markdown from 'markdown-it';
import { open, ready, SCRIPT, style } from '../pages/browser.mjs';
import { examples } from './examples.mjs';

/** No CMS lets an author write these. */
const forAuthors = examples.filter((html) => !/<(script|style|template)/.test(html));

const filters = {
  "WordPress's paragraph filter": (html) => autop(`<div>${html}</div>`),
  'markdown-it': (html) => markdown({ html: true }).render(`Some *text*.\n\n<div>\n${html}</div>`),
  DOMPurify: (html, page) =>
    page.evaluate(async (dirty) => {
      const [{ default: purify }, { dompurify }] = await Promise.all([
        import('/node_modules/dompurify/dist/purify.es.mjs'),
        import('/dist/allow-lists.js'),
      ]);
      return purify.sanitize(dirty, dompurify);
    }, html),
};

/** The problems of some markup, and what its effects and triggers say. */
const meaningOf = (page, html) =>
  page.evaluate(async (markup) => {
    document.body.innerHTML = markup;
    const tags = [...document.querySelectorAll('mc-clip, mc-geom-board, mc-trigger')];
    await Promise.all(tags.map((tag) => tag.ready));
    const said = [...document.querySelectorAll('mc-effect, mc-trigger, mc-shape')].map((tag) => [
      tag.closest('mc-clip, mc-geom-board, mc-trigger')?.localName,
      ...[...tag.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
    ]);
    return {
      said,
      problems: tags.flatMap(({ problems }) => problems.map(({ message }) => message)),
      animates: tags.map(({ duration }) => duration > 0),
    };
  }, html);

for (const [name, filter] of Object.entries(filters)) {
  test(`the manual's examples still animate after ${name}`, async (t) => {
    const { page } = await open(t, `<head><base href="/demo/">${SCRIPT}</head>`);
    await ready(page);
    assert.ok(forAuthors.length > 15);
    for (const html of forAuthors)
      assert.deepEqual(await meaningOf(page, await filter(html, page)), await meaningOf(page, html), html);
  });
}

test('no attribute collides with a member of HTMLElement, or starts with "on"', async (t) => {
  const names = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules[0].declarations.flatMap(
    ({ attributes }) => attributes.flatMap(({ name, fieldName }) => [name, fieldName]),
  );
  const { page } = await open(t, '<p>');
  assert.ok(names.length > 100);
  assert.deepEqual(
    await page.evaluate(
      (all) => all.filter((name) => name in HTMLElement.prototype || /^(on|key$|ref$)/.test(name)),
      names,
    ),
    [],
  );
});

test('tags inside data-mc-confine reach nothing outside it', async (t) => {
  const hide = '<mc-effect selector="p" to="opacity: 0" duration="0"></mc-effect>';
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip id="site"><p id="out">Site</p>${hide.replace('>', ' at="1">')}</mc-clip><div data-mc-confine><section><p id="in">Post</p></section>
    <mc-clip scope="body, #site">${hide}</mc-clip><mc-trigger event="load" fire="go">${hide}</mc-trigger><mc-trigger event="load" for="site"></mc-trigger>
    <mc-trigger event="click" source="p"><mc-effect to="opacity: 0" duration="0"></mc-effect></mc-trigger>
    <mc-sheet><script type="text/mss">p:go { duration: 0; opacity: 0 }</script></mc-sheet></div>`,
  );
  await ready(page);
  await page.click('#out');
  assert.deepEqual([await style(page, '#out', 'opacity'), await style(page, '#in', 'opacity')], ['1', '0']);
});

test("the manual's spellings of a name and a selector survive DOMPurify", async (t) => {
  const { page } = await open(t, SCRIPT);
  await ready(page);
  const html = `<div><mc-clip><details open><p>x</p></details><mc-effect data-name="title" selector="[open] > p" to="x: 1"></mc-effect>
    <mc-effect at="title.end" selector="p" to="x: 2"></mc-effect></mc-clip></div>`;
  const { problems } = await meaningOf(page, await filters.DOMPurify(html, page));
  assert.deepEqual([problems, await page.evaluate(() => document.querySelector('mc-clip').duration)], [[], 1000]);
});
