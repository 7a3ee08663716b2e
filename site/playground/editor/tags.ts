/** Finds and changes our tags in the editor's text. */
import { ensureSyntaxTree } from '@codemirror/language';
import type { ChangeSpec, EditorState } from '@codemirror/state';
import { TAG_INDEX } from '../messages.js';

/** A name, and where what it names starts and ends. */
interface Named {
  name: string;
  from: number;
  to: number;
}

export interface Tag extends Named {
  nameEnd: number;
  attributes: Named[];
}

const PARSE_TIMEOUT = 2000;

/** Each opening `<mc-…>` tag. */
export function tagsIn(state: EditorState): Tag[] {
  const tags: Tag[] = [];
  const read = ({ from, to }: { from: number; to: number }): string => state.sliceDoc(from, to).toLowerCase();
  ensureSyntaxTree(state, state.doc.length, PARSE_TIMEOUT)?.iterate({
    enter({ name, node }): void {
      const title = /^(OpenTag|SelfClosingTag)$/.test(name) && node.getChild('TagName');
      if (!title || !read(title).startsWith('mc-')) return;
      const attributes = node
        .getChildren('Attribute')
        .map(({ from, to, firstChild }) => ({ from, to, name: read(firstChild!).replace(/^data-/, '') }));
      tags.push({ name: read(title), from: node.from, to: node.to, nameEnd: title.to, attributes });
    },
  });
  return tags;
}

/** The markup with each tag's number written on it, so that the preview can point back. */
export function annotated(state: EditorState): string {
  const changes = tagsIn(state).map(({ nameEnd }, index) => ({ from: nameEnd, insert: ` ${TAG_INDEX}="${index}"` }));
  return state.changes(changes).apply(state.doc).toString();
}

export function attributeChange({ attributes, nameEnd }: Tag, name: string, value: string): ChangeSpec {
  const known = attributes.find((attribute) => attribute.name === name);
  const insert = `${name}="${value}"`;
  return known
    ? { from: known.from, to: known.to, insert }
    : { from: attributes.at(-1)?.to ?? nameEnd, insert: ` ${insert}` };
}
