import { setDiagnostics } from '@codemirror/lint';
import { createEditor } from './editor.js';
import { fileOf, snippetOf } from './export.js';
import { openPicker } from './pickers.js';
import { load, save } from './store.js';
import { annotated, setAttribute, tagsIn } from './tags.js';

const find = (selector) => document.querySelector(selector);
const frame = find('iframe');
const say = (text) => (find('#status').textContent = text);

/** Counts changes, so that an answer about older text is ignored. */
let version = 0;
let timer;

const view = createEditor(find('#editor'), load() ?? find('#start').textContent.trim(), () => {
  version++;
  clearTimeout(timer);
  timer = setTimeout(update, 200);
});
const markup = () => view.state.doc.toString();
const tagAt = (offset) => tagsIn(view.state).find(({ from }) => from === offset);

function update() {
  save(markup());
  frame.contentWindow.postMessage({ markup: annotated(view.state), version }, '*');
}

function showProblems(problems) {
  const diagnostics = problems.map(({ offset, attribute, message }) => {
    const tag = tagAt(offset);
    const { from, to } = tag?.attributes.find(({ name }) => name === attribute) ?? {
      from: tag?.from ?? 0,
      to: tag?.nameEnd ?? 0,
    };
    return { from, to, message, severity: 'error' };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
  const rows = diagnostics.map(({ from, to, message }) => {
    const button = Object.assign(document.createElement('button'), {
      textContent: `Line ${view.state.doc.lineAt(from).number}: ${message}`,
    });
    button.addEventListener('click', () => {
      view.dispatch({
        selection: { anchor: Math.min(from, view.state.doc.length), head: Math.min(to, view.state.doc.length) },
        scrollIntoView: true,
      });
      view.focus();
    });
    return button;
  });
  find('#problems').replaceChildren(...rows);
}

addEventListener('message', ({ source, data }) => {
  if (source !== frame.contentWindow) return;
  if (data.started) update();
  if (data.version !== version) return;
  if (data.problems) showProblems(data.problems);
  // The preview runs markup from anywhere, so only what a dragged bar can say is taken from it.
  const { offset, attribute, value } = data.edit ?? {};
  if (/^(at|duration)$/.test(attribute) && /^[\w .+-]+$/.test(value) && tagAt(offset))
    setAttribute(view, tagAt(offset), attribute, value);
});

addEventListener('hashchange', () =>
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: load() ?? '' } }),
);
addEventListener('pagehide', () => save(markup()));

for (const attribute of ['preset', 'easing']) {
  find(`#${attribute}`).addEventListener('click', () =>
    openPicker(find('dialog'), attribute, (name) => {
      const effects = tagsIn(view.state).filter(({ tag }) => tag === 'mc-effect');
      const effect = effects.findLast(({ from }) => from <= view.state.selection.main.head) ?? effects[0];
      if (!effect) return say('Add an <mc-effect> first.');
      setAttribute(view, effect, attribute, name);
      say(`Line ${view.state.doc.lineAt(effect.from).number} now has ${name}.`);
    }),
  );
}

async function copy(text, done) {
  try {
    await navigator.clipboard.writeText(text);
    say(done);
  } catch {
    // Only secure pages have a clipboard.
    prompt('Copy this:', text);
  }
}

find('#share').addEventListener('click', () => {
  save(markup());
  copy(location.href, 'The link is copied.');
});

find('#snippet').addEventListener('click', () => {
  const { text, losses } = snippetOf(markup());
  copy(text, `The snippet is copied${losses.length ? `, but ${losses.join(', and ')}` : ''}.`);
});

find('#download').addEventListener('click', async () => {
  const href = URL.createObjectURL(new Blob([await fileOf(markup())], { type: 'text/html' }));
  Object.assign(document.createElement('a'), { href, download: 'animation.html' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
});

frame.src = 'playground/preview.html';
