import { html } from '@codemirror/lang-html';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter } from '@codemirror/lint';
import { tags as syntax } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import manifest from '../../custom-elements.json';
import { EASINGS, PRESETS } from './names.js';

const VALUES = {
  preset: PRESETS,
  easing: EASINGS,
  split: ['chars', 'words', 'lines'],
  event: ['click', 'hover', 'view', 'leave', 'scroll', 'load', 'keydown'],
  action: ['play', 'play-back', 'pause', 'toggle', 'restart', 'reverse', 'stop', 'seek', 'next', 'previous', 'go-to'],
  at: ['prev.end', 'prev.start'],
};

const extraTags = Object.fromEntries(
  manifest.modules[0].declarations.map(({ tagName, attributes }) => [
    tagName,
    { attrs: Object.fromEntries(attributes.map(({ name }) => [name, VALUES[name] ?? null])) },
  ]),
);

const colours = HighlightStyle.define([
  { tag: syntax.tagName, color: '#ff85bd' },
  {
    tag: [syntax.attributeValue, syntax.string, syntax.number, syntax.unit, syntax.color, syntax.atom],
    color: '#8fdcf7',
  },
  { tag: [syntax.className, syntax.labelName], color: '#ffd98a' },
  { tag: [syntax.angleBracket, syntax.comment], color: '#aaa2cc' },
]);

const look = EditorView.theme(
  {
    '&': { height: '100%', background: '#171229', color: '#e9e4fb', fontSize: '13.5px' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.65', paddingBlock: '8px' },
    '.cm-gutters': { background: 'none', border: 'none', color: '#aaa2cc' },
    '.cm-activeLine, .cm-activeLineGutter': { background: '#ffffff0d' },
  },
  { dark: true },
);

export function createEditor(parent, doc, changed) {
  const extensions = [
    basicSetup,
    html({ extraTags }),
    syntaxHighlighting(colours),
    look,
    lintGutter(),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Markup', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && changed()),
  ];
  return new EditorView({ parent, doc, extensions });
}
