// What the editor writes for a text that was typed in place, whatever tags the old one had among its words.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import fc from 'fast-check';

const contents = `
  export { html } from '@codemirror/lang-html';
  export { EditorState } from '@codemirror/state';
  export { Markup } from './markup.ts';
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

const word = fc.constantFrom('a', 'an', 'and', 'band', 'tea,', '日本語', '👩‍🚀', 'é');
const { passage } = fc.letrec((tie) => ({
  passage: fc.array(tie('part'), { maxLength: 6 }).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 2 },
    word,
    word,
    fc.constantFrom(' ', ' ', '\n  ', '<br>', '<img alt="">', '<!-- note -->'),
    fc.tuple(fc.constantFrom('b', 'span'), tie('passage')).map(([name, inner]) => `<${name}>${inner}</${name}>`),
  ),
}));
const typed = fc
  .array(fc.tuple(word, fc.constantFrom('', ' ', ' ', '\n', '\n\n')), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.flat().join('').trim());

test('the markup reads as what was typed, keeps its pictures and comments, and is unchanged by its own words', () => {
  const keptIn = ({ text }) => text.match(/<img|<!--/g);
  const check = (inner, text) => {
    const state = EditorState.create({ doc: `<p>${inner}</p>`, extensions: html() });
    const before = new Markup(state);
    const old = wordsOf(before, before.tags[0]);
    fc.pre(old !== '');
    assert.deepEqual(wordChanges(before, before.tags[0], old), []);
    const after = new Markup(state.update({ changes: wordChanges(before, before.tags[0], text) }).state);
    assert.deepEqual([wordsOf(after, after.tags[0]), keptIn(after)], [text, keptIn(before)]);
  };
  fc.assert(fc.property(passage, typed, check), { seed: 1, numRuns: 3000 });
});
