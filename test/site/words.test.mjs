// What the editor writes for a text that was typed in place, whatever tags the old one had among its words.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import fc from 'fast-check';

const contents = `
  export { html } from '@codemirror/lang-html';
  export { EditorState } from '@codemirror/state';
  export { Markup } from './markup.ts';
  export * from './passage.ts';
  export * from './words.ts';`;
const [{ text: bundle }] = buildSync({
  stdin: { contents, resolveDir: 'site/playground/markup' },
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const { html, EditorState, Markup, rewording, wordsOf } = await import(
  `data:text/javascript,${encodeURIComponent(bundle)}`
);

const ICON = '<svg><title>Cart</title></svg>';

const word = fc.constantFrom('a', 'an', 'and', 'band', 'tea,', '日本語', '👩‍🚀', 'é');
const { passage } = fc.letrec((tie) => ({
  passage: fc.array(tie('part'), { maxLength: 6 }).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 2 },
    word,
    word,
    fc.constantFrom(' ', ' ', '\n  ', '<br>', '<img alt="">', ICON, '<!-- note -->'),
    fc
      .tuple(fc.constantFrom('b', 'font', 'my-tag'), tie('passage'))
      .map(([name, inner]) => `<${name}>${inner}</${name}>`),
  ),
}));
const typed = fc
  .array(fc.tuple(word, fc.constantFrom('', ' ', ' ', '\n', '\n\n')), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.flat().join('').trim());

function passageOf(doc, spacing = 'collapsed') {
  const markup = new Markup(EditorState.create({ doc, extensions: html() }));
  return { markup, tag: markup.tags[0], spacing };
}

const rewritten = (old, text) =>
  EditorState.create({ doc: old.markup.text }).update(rewording(old, text)[0]).newDoc.toString();

for (const spacing of ['collapsed', 'lines', 'kept'])
  test(`the markup reads as what was typed, keeps its pictures and comments, and is unchanged by its own words: ${spacing}`, () => {
    const keptIn = ({ markup }) => markup.text.match(/<img|<!--|<svg><title>Cart/g);
    const check = (inner, text) => {
      const before = passageOf(`<p>${inner}</p>`, spacing);
      fc.pre(wordsOf(before) !== '');
      assert.deepEqual(rewording(before, wordsOf(before)), [{ changes: [] }]);
      const after = passageOf(rewritten(before, text), spacing);
      assert.deepEqual([wordsOf(after), keptIn(after)], [text, keptIn(before)]);
    };
    fc.assert(fc.property(passage, typed, check), { seed: 1, numRuns: 2000 });
  });

test('a box among the words stays whole, whatever is typed', () => {
  const old = passageOf('<li>Tea <a href="#"><p>hot</p></a> or cake<ul><li>Lemon</li></ul></li>');
  assert.equal(wordsOf(old), 'Tea\nor cake');
  assert.equal(
    rewritten(old, 'Milk\nand cakes'),
    old.markup.text.replace('Tea', 'Milk').replace('or cake', 'and cakes'),
  );
  assert.equal(rewritten(old, 'Tea'), '<li>Tea<a href="#"><p>hot</p></a><ul><li>Lemon</li></ul></li>');
});

test('a text that is typed anew puts no old tag on unrelated words, and says which went', () => {
  for (const [old, text, expected, lost] of [
    ['Read <a href="#">our terms</a> first', 'Welcome to the shop', 'Welcome to the shop', 'a link'],
    ['<b>Make</b> <i>moves</i>', 'Many days', 'Many days', '<b>, <i>'],
    ['<b>All of it</b>', 'Some more', '<b>Some more</b>'],
    ['<span>Big</span><br><em>sale</em>', 'Last few\ndays', '<span>Last few</span><br><em>days</em>'],
    ['Read <a href="#">our terms</a> first', 'Read my rules now', 'Read <a href="#">my rules</a> now'],
    ['Read <a href="#">our terms</a> first', 'Read first', 'Read first', 'a link'],
  ]) {
    const passage = passageOf(`<p>${old}</p>`);
    assert.equal(rewritten(passage, text), `<p>${expected}</p>`);
    assert.equal(rewording(passage, text)[1]?.match(/: (.*?)\./)[1], lost);
  }
});
