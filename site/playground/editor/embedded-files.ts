/** Shows a file that is inside the markup by its size, in place of its thousands of characters. */
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import { StateField, type Extension, type Text } from '@codemirror/state';

class Size extends WidgetType {
  constructor(private readonly characters: number) {
    super();
  }

  override eq(other: Size): boolean {
    return other.characters === this.characters;
  }

  toDOM(): HTMLElement {
    const textContent = `… ${Math.ceil(this.characters / 1000)} kB`;
    return Object.assign(document.createElement('span'), { className: 'cm-foldPlaceholder', textContent });
  }
}

const filesIn = (doc: Text): DecorationSet =>
  Decoration.set(
    Array.from(
      doc.toString().matchAll(/\b(data:[\w/+;=-]*,)([\w%+/=.:-]{200}[\w%+/=.:-]*)/g),
      ({ index, 1: kind, 2: { length } }) =>
        Decoration.replace({ widget: new Size(length) }).range(index + kind.length, index + kind.length + length),
    ),
  );

export const embeddedFiles: Extension = StateField.define<DecorationSet>({
  create: ({ doc }) => filesIn(doc),
  update: (files, { docChanged, newDoc }) => (docChanged ? filesIn(newDoc) : files),
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.atomicRanges.of(({ state }) => state.field(field)),
  ],
});
