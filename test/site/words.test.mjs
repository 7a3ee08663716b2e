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
const { html, EditorState, Markup, wordChanges, wordsOf } = await import(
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
  EditorState.create({ doc: old.markup.text })
    .update({ changes: wordChanges(old, text) })
    .newDoc.toString();

for (const spacing of ['collapsed', 'lines', 'kept'])
  test(`the markup reads as what was typed, keeps its pictures and comments, and is unchanged by its own words: ${spacing}`, () => {
    const keptIn = ({ markup }) => markup.text.match(/<img|<!--|<svg><title>Cart/g);
    const check = (inner, text) => {
      const before = passageOf(`<p>${inner}</p>`, spacing);
      fc.pre(wordsOf(before) !== '');
      assert.deepEqual(wordChanges(before, wordsOf(before)), []);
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
