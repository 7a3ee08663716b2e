/** Finds and changes our tags in the editor's text. */
import { ensureSyntaxTree } from '@codemirror/language';

/** Each opening `<mc-…>` tag, with where its name and its attributes are. */
export function tagsIn(state) {
  const tags = [];
  ensureSyntaxTree(state, state.doc.length, 2000)?.iterate({
    enter({ name, node }) {
      const title = /^(OpenTag|SelfClosingTag)$/.test(name) && node.getChild('TagName');
      const tag = title && state.sliceDoc(title.from, title.to).toLowerCase();
      if (!tag || !tag.startsWith('mc-')) return;
      const attributes = node.getChildren('Attribute').map(({ from, to, firstChild }) => ({
        from,
        to,
        name: state
          .sliceDoc(from, firstChild.to)
          .toLowerCase()
          .replace(/^data-/, ''),
      }));
      tags.push({ tag, from: node.from, to: node.to, nameEnd: title.to, attributes });
    },
  });
  return tags;
}

/** The markup with each tag's place in the text written on it, so that the preview can point back. */
export function annotated(state) {
  const changes = tagsIn(state).map(({ from, nameEnd }) => ({ from: nameEnd, insert: ` data-offset="${from}"` }));
  return state.changes(changes).apply(state.doc).toString();
}

export function setAttribute(view, { attributes, nameEnd }, name, value) {
  const known = attributes.find((attribute) => attribute.name === name);
  const insert = `${name}="${value}"`;
  view.dispatch({
    changes: known
      ? { from: known.from, to: known.to, insert }
      : { from: attributes.at(-1)?.to ?? nameEnd, insert: ` ${insert}` },
  });
}
