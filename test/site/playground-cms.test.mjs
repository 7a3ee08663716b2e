import assert from 'node:assert/strict';
import { test } from 'node:test';
import { autop } from '@wordpress/autop';
import MarkdownIt from 'markdown-it';
import { axe, open, ready, SCRIPT } from '../pages/browser.mjs';
import { openPlayground } from './playground.mjs';

const markdown = (text) => new MarkdownIt({ html: true }).render(text);

async function snippetOf(t, markup) {
  const { page, copied } = await openPlayground(t, markup);
  const text = await copied('Copy for a CMS');
  const groups = await page
    .locator('.losses dl > div')
    .evaluateAll((all) =>
      all.map((group) => [
        group.querySelector('dt').textContent,
        [...group.querySelectorAll('code')].map(({ textContent }) => textContent),
      ]),
    );
  return { page, text, losses: Object.fromEntries(groups) };
}

/** What a reader gets of each element that `selector` finds. */
async function seen(t, markup, selector) {
  const { page } = await open(t, `<body>${markup}`);
  return page.locator(selector).evaluateAll((elements) =>
    elements.map((element) => {
      const computed = getComputedStyle(element);
      const styles = Object.fromEntries([...computed].map((name) => [name, computed.getPropertyValue(name)]));
      return { text: element.value ?? element.innerText, title: element.title, styles };
    }),
  );
}

const CASCADES = {
  'specificity, and then order': `<style>#a { color: red } p.b { color: green; top: 1px } p { color: blue; left: 1px }</style>
    <p id="a" class="b">One</p><p class="b">Two</p><style>p { left: 2px; top: 2px }</style>`,
  'the selector of a list that matches': `<style>#a, p { color: red } .b { color: green } [title="a,b"] { top: 1px }</style>
    <p id="a" class="b">One</p><p class="b" title="a,b">Two</p>`,
  ':is, :where, :not, :has and :nth-child': `<style>:is(#z, p) { color: red } p:not(#z) { top: 1px } p:has(#i) { left: 1px }
    :nth-child(1 of .b) { bottom: 1px } .b { color: green; top: 2px; left: 2px; right: 2px; bottom: 2px }
    :where(#a) { right: 1px }</style><p id="a" class="b"><i id="i">One</i></p>`,
  'importance and inline styles': `<style>p { color: red !important; top: 1px ! IMPORTANT } #a { color: blue; left: 1px }</style>
    <p id="a" style="color: green; top: 2px !important; left: 2px">One</p>`,
  'shorthands, longhands and logical properties': `<style>.b { margin-top: 1px; padding: 3px; margin-inline-start: 4px }
    p { margin: 9px; padding-left: 9px; border-top-width: 5px !important } #a { border: 1px solid }</style><p id="a" class="b">One</p>`,
  'var(), also from :root': `<style>:root { --Gap: 7px; --ink: teal } p { margin: var(--Gap) 2px; margin-left: 1px; color: var(--ink) }
    .b { --ink: red; background: var(--ink); background-size: 2px }</style><p>One</p><p class="b">Two</p>`,
  'invalid values, comments and strings': `<style>/* } */ p { color: red; font-family: "a;}b", serif; top: 1px /* ; */ }
    p { color: nonsense } * { box-sizing: border-box }</style><p>One</p>`,
};

for (const [name, markup] of Object.entries(CASCADES)) {
  test(`a snippet looks as its markup does, by ${name}`, async (t) => {
    const { text, losses } = await snippetOf(t, markup);
    assert.doesNotMatch(text, /<style|\n/);
    assert.deepEqual(losses, {});
    assert.deepEqual(await seen(t, text, 'p, i'), await seen(t, markup, 'p, i'));
  });
}

test('white space that matters survives in a snippet, also through autop and Markdown', async (t) => {
  const lines = '\n\n  one  *two*\n\n\tthree &lt;b>\n';
  const markup = `<style>.poem { white-space: pre-wrap } .lines { --space: pre-line; white-space: var(--space) }</style>
    <pre class="seen">${lines}<b>four\n  five</b></pre>

    <textarea class="seen">${lines}</textarea>
    <div class="poem"><span class="seen">${lines}</span></div>
    <div class="lines seen">${lines}</div>
    <p class="seen" title='{ "a":\n\n  "b  >  c" }'>one\n\n  two&nbsp;\n</p>`;
  const read = async (html) => (await seen(t, html, '.seen')).map(({ text, title }) => [text, title]);
  const { text, losses } = await snippetOf(t, markup);
  const expected = await read(markup);
  assert.deepEqual(losses, {});
  for (const html of [text, autop(text), markdown(text)]) assert.deepEqual(await read(html), expected);
});

test('white space is kept for a lost rule that needs it', async (t) => {
  const { text } = await snippetOf(t, '<style>@media print { p { white-space: pre } }</style><p>one\n  two</p>');
  assert.equal(text, '<div><p>one&#10;  two</p></div>');
});

test('a sheet and parameters still work after autop and Markdown', async (t) => {
  const { text, losses } = await snippetOf(
    t,
    `<p id="a">One</p>
    <mc-trigger event="load" fire="go" aria-label="a: b" params='{\n\n  "far": 40 }'></mc-trigger>
    <mc-sheet><script type="text/mss">
      @time: 10;

      #a:go { duration: @globals.time; margin-left: (@params.far)px }
    </script></mc-sheet>`,
  );
  assert.deepEqual(losses, { 'Kept, but most editors drop': ['<script>'] });
  assert.match(text, / aria-label="a: b"/);
  for (const html of [autop(text), markdown(text)]) {
    const { page, complaints } = await open(t, SCRIPT + html);
    await ready(page);
    await page.waitForFunction(() => getComputedStyle(document.querySelector('#a')).marginLeft === '40px');
    assert.deepEqual(complaints, []);
  }
});

test('each rule that a snippet loses is named, and none is frozen in its first state', async (t) => {
  const { page, text, losses } = await snippetOf(
    t,
    `<style>
      @media (width < 600px) { p { top: 1px } }
      @keyframes spin { to { top: 1px } }
      @font-face { font-family: Mine; src: local(Arial) }
      @layer base { p { top: 1px } }
      p { color: red; & b { top: 1px } left: 2px }
      p::before, p:after, p:not(:hover), body, motion-char { top: 1px }
      details:not([open]), input:checked, .dim, .lit, .picked { top: 1px }
    </style><style media="print">p { top: 1px }</style>
    <mc-clip><p class="dim">One</p><details></details><input type="checkbox" checked>
      <mc-effect selector="p" add-class="lit" data-remove-class-at-end="dim"></mc-effect></mc-clip>
    <mc-sheet><script type="text/mss">p:go { +.: picked }</script></mc-sheet>`,
  );
  assert.deepEqual(losses, {
    'Media queries': ['@media (width < 600px)', '<style media="print">'],
    '@keyframes': ['@keyframes spin'],
    '@font-face': ['@font-face Mine'],
    'Other at-rules': ['@layer base'],
    'Nested rules': ['p { & b }'],
    'Pseudo-elements': ['p::before', 'p:after'],
    'Hover and focus rules': ['p:not(:hover)'],
    'Rules for a state or class that changes': ['details:not([open])', 'input:checked', '.dim', '.lit', '.picked'],
    'Rules for html, body or :root': ['body'],
    'Rules that match nothing yet': ['motion-char'],
    'Kept, but most editors drop': ['<script>'],
  });
  assert.deepEqual(text.match(/style="[^"]*"/g), ['style="color: red; left: 2px"']);
  assert.deepEqual(await axe(page), []);
});
