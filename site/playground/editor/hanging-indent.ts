import { countColumn, EditorState, type Extension, type Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

/** How much further in than its first row a line goes on. As the size of a tab too, it keeps tab stops in place. */
const STEP = 2;
/** Deeper than this, a phone would have no room left for text. */
const MOST_COLUMNS = 16;

function indents({ doc }: EditorState): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  for (let number = 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number);
    const columns = Math.min(countColumn(text, STEP, text.search(/\S|$/)) + STEP, MOST_COLUMNS);
    const style = `padding-left: calc(${columns}ch + 6px); text-indent: -${columns}ch`;
    ranges.push(Decoration.line({ attributes: { style } }).range(from));
  }
  return Decoration.set(ranges);
}

/** Wraps long lines, and keeps their further rows inside their indent. */
export const hangingIndent: Extension = [
  EditorView.lineWrapping,
  EditorState.tabSize.of(STEP),
  EditorView.decorations.compute(['doc'], indents),
];
