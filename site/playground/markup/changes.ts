/** The smallest changes to the text. Each keeps the author's quotes, spacing and character references. */
import { decoded, type Markup, type TextRange, type Tag } from './markup.js';

export interface Change extends TextRange {
  insert: string;
  /** Where that text stood before, if it has only moved. */
  source?: number;
}

/** One gesture, and one step of undo. */
export interface Edit {
  changes: Change[];
  /** The tag to select afterwards, by a change that inserts it, and its name. */
  selects?: [change: Change, name: string];
  /** Whether the preview plays from its start. Otherwise it stays at its time. */
  replays?: boolean;
}

const STEP = '  ';

export const asText = (text: string): string => text.replace(/&(?=#?\w)/g, '&amp;').replaceAll('<', '&lt;');

export const asValue = (text: string, quote = '"'): string =>
  text.replace(/&(?=#?\w+;)/g, '&amp;').replaceAll(quote, quote === '"' ? '&quot;' : '&#39;');

/** Replaces only the stretch that differs. `pieces` are the old text as it is written, each with what it reads as. */
function rewrite(
  from: number,
  pieces: [written: string, read: string][],
  next: string,
  escape: typeof asText,
): Change[] {
  let first = 0;
  let last = pieces.length;
  let rest = next;
  while (first < last && rest.startsWith(pieces[first][1])) rest = rest.slice(pieces[first++][1].length);
  while (first < last && rest.endsWith(pieces[last - 1][1]))
    rest = rest.slice(0, rest.length - pieces[--last][1].length);
  const offsetOf = (count: number): number => pieces.slice(0, count).reduce((sum, [{ length }]) => sum + length, from);
  return first === last && !rest ? [] : [{ from: offsetOf(first), to: offsetOf(last), insert: escape(rest) }];
}

function piecesOf(written: string, collapses: boolean): [string, string][] {
  const read = (piece: string): string => (collapses && /^[ \t\n]/.test(piece) ? ' ' : decoded(piece));
  return (written.match(/&#?\w+;|[ \t\n]+|[^]/gu) ?? []).map((piece) => [piece, read(piece)]);
}

/** A run of text as a reader sees it. */
export const textIn = (markup: Markup, run: TextRange): string =>
  piecesOf(markup.slice(run), true)
    .map(([, read]) => read)
    .join('');

export const textChanges = (markup: Markup, run: TextRange, text: string): Change[] =>
  rewrite(run.from, piecesOf(markup.slice(run), true), text, asText);

const spaceBefore = ({ text }: Markup, at: number): string => text.slice(text.slice(0, at).trimEnd().length, at);

/** With no value it is removed, and with `true` it stands alone. */
export function attributeChanges(markup: Markup, tag: Tag, name: string, value?: string | true): Change[] {
  const known = tag.attributes.find((attribute) => attribute.name === name);
  if (value === undefined)
    return known ? [{ from: known.from - spaceBefore(markup, known.from).length, to: known.to, insert: '' }] : [];
  if (known?.quote && value !== true)
    return rewrite(known.value!.from, piecesOf(markup.slice(known.value!), false), value, (text) =>
      asValue(text, known.quote),
    );
  const quote = tag.attributes.findLast((attribute) => attribute.quote)?.quote ?? '"';
  const assigned = value === true ? '' : `=${quote}${asValue(value, quote)}${quote}`;
  if (known) return [{ from: known.from + markup.slice(known).search(/\s*=|$/), to: known.to, insert: assigned }];
  // An author who gives each attribute a line gets one more.
  const gaps = tag.attributes.slice(1).map(({ from }) => spaceBefore(markup, from));
  const gap = gaps.length && gaps.every((one) => one.includes('\n')) ? gaps.at(-1)! : ' ';
  const end = tag.attributes.at(-1)?.to ?? tag.nameEnd;
  return [{ from: end, to: end, insert: gap + name + assigned }];
}

export const manyAttributeChanges = (
  markup: Markup,
  tag: Tag,
  values: Record<string, string | true | undefined>,
): Change[] => Object.entries(values).flatMap(([name, value]) => attributeChanges(markup, tag, name, value));

export const indentOf = ({ text }: Markup, { from }: TextRange): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', from - 1) + 1, from))![0];

/** What the author indents by. */
export const stepOf = ({ text }: Markup): string => /^(\t| +)(?=<)/m.exec(text)?.[0] ?? STEP;

/** @param html Its lines are indented by tabs, one for each level. */
const indented = (markup: Markup, html: string, indent: string): string =>
  html.replace(/\n(\t*)/g, (_, tabs: string) => `\n${indent}${stepOf(markup).repeat(tabs.length)}`);

/** Puts some markup on a line of its own, before a child or after all. With no parent, it ends the text. */
export function insertion(markup: Markup, parent: Tag | undefined, html: string, before?: Tag): Change {
  const sibling = before ?? parent?.children.findLast(({ from }) => spaceBefore(markup, from).includes('\n'));
  const inParent = parent ? indentOf(markup, parent) + stepOf(markup) : '';
  const indent = sibling ? indentOf(markup, sibling) : inParent;
  const end = before?.from ?? parent?.content.to ?? markup.text.length;
  const space = spaceBefore(markup, end);
  const at = end - space.length;
  const after = space.includes('\n') || !parent ? '' : `\n${before ? indent : indentOf(markup, parent)}`;
  return { from: at, to: at, insert: `${at ? '\n' : ''}${indent}${indented(markup, html, indent)}${after}` };
}

/** Takes a tag away, with its line if it has that to itself. */
export function removal(markup: Markup, { from, to }: TextRange): Change {
  const [before] = /\n[ \t]*$/.exec(spaceBefore(markup, from)) ?? [''];
  const isAlone = /^[ \t]*(\n|$)/.test(markup.text.slice(to, to + 200));
  return { from: from - (isAlone ? before.length : 0), to, insert: '' };
}

export function tagText(name: string, attributes: Record<string, string | undefined>, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${asValue(value)}"`,
  );
  return `<${name}${written.join('')}>${name === 'img' ? '' : `${content}</${name}>`}`;
}
