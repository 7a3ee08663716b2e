import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.tagName, color: '#ff85bd' },
  { tag: [tags.attributeName, tags.propertyName, tags.keyword], color: '#d3bcff' },
  { tag: [tags.attributeValue, tags.string, tags.number, tags.unit, tags.color, tags.atom], color: '#8fdcf7' },
  { tag: [tags.className, tags.labelName], color: '#ffd98a' },
  { tag: [tags.angleBracket, tags.comment], color: '#aaa2cc' },
]);

const theme = EditorView.theme(
  {
    '&': { height: '100%' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.7' },
    '.cm-content': { paddingBlock: '12px', outline: 'none' },
    '.cm-gutters': { background: 'none', border: 'none', color: '#948bba' },
    '.cm-lineNumbers .cm-gutterElement': { paddingLeft: '14px' },
    '.cm-activeLine, .cm-activeLineGutter': { background: '#ffffff0d' },
    '.cm-foldPlaceholder': { border: 'none', background: '#43357a', color: '#fff' },
    '&.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground, .cm-selectionBackground': {
      background: '#43357a',
    },
    '.cm-tooltip, .cm-panels': { border: '1px solid #453b6e', borderRadius: '8px', background: '#251f3d' },
    '.cm-tooltip-autocomplete ul li[aria-selected]': { background: '#7209b7' },
  },
  { dark: true },
);

/** Dark in both schemes, as all code on the site is. */
export const look: Extension = [syntaxHighlighting(colours), theme];
