/** The editor's text as a tree of tags, each with its place in that text. */
import { ensureSyntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { IterMode, type SyntaxNode } from '@lezer/common';
import { TAG_INDEX } from '../messages.js';

export interface TextRange {
  from: number;
  to: number;
}

export interface Attribute extends TextRange {
  /** On our own tags, without `data-`. */
  name: string;
  /** Inside the quotes. */
  value?: TextRange;
  quote: string;
}

/** Its range runs to the end of its closing tag. */
export interface Tag extends TextRange {
  index: number;
  name: string;
  nameEnd: number;
  content: TextRange;
  attributes: Attribute[];
  parent?: Tag;
  children: Tag[];
  /** Its own runs of text, without the space around them. */
  texts: TextRange[];
}

const PARSE_TIMEOUT = 2000;

export const isInside = (inner: TextRange, outer: TextRange): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

export const isOurs = ({ name }: Tag): boolean => name.startsWith('mc-');

export const isClip = ({ name }: Tag): boolean => name === 'mc-clip' || name === 'mc-geom-board';

/** Only the code can change these. */
export const isCode = ({ name }: Tag): boolean => /^(style|script|template)$/.test(name);

/** Whether a tag is something of the author's that shows. */
export const isScenery = (tag: Tag): boolean =>
  !isOurs(tag) && !isCode(tag) && !/^(html|head|body|meta|title|link|defs)$/.test(tag.name);

export const outlineOf = ({ tags }: Markup): string => tags.map(({ name }) => name).join();

export function closest(tag: Tag | undefined, matches: (tag: Tag) => boolean): Tag | undefined {
  return !tag || matches(tag) ? tag : closest(tag.parent, matches);
}

/** Text with its character references read. */
export const decoded = (written: string): string =>
  written.replace(
    /&#?\w+;/g,
    (reference) => new DOMParser().parseFromString(`<p>${reference}`, 'text/html').body.textContent,
  );

export class Markup {
  readonly text: string;
  readonly tags: Tag[] = [];

  constructor(state: EditorState) {
    this.text = state.doc.toString();
    const open: (Tag | undefined)[] = [];
    ensureSyntaxTree(state, state.doc.length, PARSE_TIMEOUT)?.iterate({
      mode: IterMode.IgnoreMounts,
      enter: ({ name, node }) => void (name === 'Element' && open.push(this.#read(node, open.findLast(Boolean)))),
      leave: ({ name }) => void (name === 'Element' && open.pop()),
    });
  }

  /** With each tag's number written on it, so that the preview can point back. */
  get annotated(): string {
    const cuts = [0, ...this.tags.map(({ nameEnd }) => nameEnd)];
    return cuts.map((cut, at) => (at ? ` ${TAG_INDEX}="${at - 1}"` : '') + this.text.slice(cut, cuts[at + 1])).join('');
  }

  slice({ from, to }: TextRange): string {
    return this.text.slice(from, to);
  }

  /** An attribute's value. It is `''` for one that has none. */
  get(tag: Tag, name: string): string | undefined {
    const attribute = tag.attributes.find((one) => one.name === name);
    return attribute && (attribute.value ? decoded(this.slice(attribute.value)) : '');
  }

  /** The innermost tag around a position. Just after an empty one still counts as in it. */
  tagAt(position: number): Tag | undefined {
    return this.tags.findLast(({ from, to }) => from < position && position <= to);
  }

  lineOf({ from }: TextRange): number {
    return this.text.slice(0, from).split('\n').length;
  }

  #read(node: SyntaxNode, parent?: Tag): Tag | undefined {
    const opening = node.firstChild;
    const title = opening?.getChild('TagName');
    if (!opening || !title) return;
    const name = this.slice(title).toLowerCase();
    const content = { from: opening.to, to: node.getChild('CloseTag')?.from ?? node.to };
    const tag: Tag = {
      index: this.tags.length,
      name,
      from: node.from,
      to: node.to,
      nameEnd: title.to,
      content,
      attributes: opening.getChildren('Attribute').map((attribute) => this.#readAttribute(attribute, name)),
      parent,
      children: [],
      texts: /^(style|script)$/.test(name) ? [] : this.#textsIn(node, content),
    };
    parent?.children.push(tag);
    this.tags.push(tag);
    return tag;
  }

  #readAttribute(node: SyntaxNode, tagName: string): Attribute {
    const written = this.slice(node.firstChild!).toLowerCase();
    const quoted = node.getChild('AttributeValue');
    const bare = node.getChild('UnquotedAttributeValue');
    const unquoted = bare ? { from: bare.from, to: bare.to } : undefined;
    return {
      from: node.from,
      to: node.to,
      name: tagName.startsWith('mc-') ? written.replace(/^data-/, '') : written,
      value: quoted ? { from: quoted.from + 1, to: quoted.to - 1 } : unquoted,
      quote: quoted ? this.text[quoted.from] : '',
    };
  }

  #textsIn(node: SyntaxNode, content: TextRange): TextRange[] {
    const others = [...node.getChildren('Element'), ...node.getChildren('Comment')].sort((a, b) => a.from - b.from);
    return [content.from, ...others.map(({ to }) => to)].flatMap((from, at) => {
      const run = this.text.slice(from, others[at]?.from ?? content.to);
      const start = run.search(/[^ \t\n]/);
      return start < 0 ? [] : { from: from + start, to: from + run.replace(/[ \t\n]+$/, '').length };
    });
  }
}
