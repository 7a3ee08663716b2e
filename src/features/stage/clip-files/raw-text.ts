/**
 * Carries a file's styles and sheets past the parser and the sanitizer. A Content Security Policy reports styles even in a
 * document that is only parsed, and a sanitizer drops every script.
 */
import { MAX_FILE_BYTES } from '../../../core/definition/index.js';
import { STYLE_MARK } from '../../files/index.js';
import { fault } from '../messages.js';

const ATTRIBUTES = /[^"'<>]*(?:(?:"[^"]*"|'[^']*')[^"'<>]*){0,200}/.source;

/** Comments and other tags are matched too, so that what only looks like a style inside them is passed over. */
const MARKUP = new RegExp(
  `<!--[^]*?(?:-->|$)|<(style|script)(?=[\\s/>])(${ATTRIBUTES})(?:(?<=/)>|>([^]*?)(?:</\\1\\s*>|$))|<[a-z]${ATTRIBUTES}>`,
  'gi',
);

/** What an XML file starts with. HTML's parser would end the doctype at the first of its entities. */
const PROLOGUE = /^\s*(?:<\?xml[^>]*>|<!--[^]*?-->|\s)*?<!doctype\s+svg[^[>]*\[[^\]]*\]\s*>/i;

/** Illustrator's private data, which no browser draws. */
const PRIVATE =
  /<foreignObject\s[^<>]*requiredExtensions[^<>]*>\s*<\w+:[^<>]*>\s*(?:<\/\w+:\w+>\s*)?<\/foreignObject>/gi;

/** Takes the prologue off, and writes out the entities that it defines. */
function withoutPrologue(file: string): string {
  const [prologue = ''] = PROLOGUE.exec(file) ?? [];
  const entities = new Map(
    Array.from(prologue.matchAll(/<!ENTITY\s+(\w+)\s+"([^"]*)"/g), ([, name, text]) => [name, text]),
  );
  let size = file.length;
  return file.slice(prologue.length).replace(/&(\w+);/g, (whole, name: string) => {
    size += entities.get(name)?.length ?? 0;
    if (size > 2 * MAX_FILE_BYTES) throw fault('hugeFile');
    return entities.get(name) ?? whole;
  });
}

/** Inside `<foreignObject>`, HTML's parser would leave these open, and they would swallow the rest of the drawing. */
const closed = (tag: string): string =>
  tag.replace(/^<(\w+:[\w-]+|div(?=\s[^>]*xmlns))(?![\w-])([^]*)\/>$/, '<$1$2></$1>');

/** XML may write any empty element in either way. */
const asHtml = (xml: string): string =>
  xml.replace(/<(span|p|div|a|b|i|font|foreignObject)((?:\s[^<>]*)?)\/>/g, '<$1$2></$1>').replaceAll('</br>', '');

const PLACE = 'mc-raw-text ';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const withoutEntities = (text: string): string =>
  text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,6}|x[\da-f]{1,5}));/g, (_, name?: string, code?: string) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );

/** In SVG, a style's text is XML. */
const fromXml = (text: string): string =>
  text
    .split(/<!\[CDATA\[([^]*?)\]\]>/)
    .map((piece, index) => (index % 2 ? piece : withoutEntities(piece)))
    .join('');

function attributesIn(text: string): Map<string, string> {
  const found = text.matchAll(/([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g);
  return new Map(Array.from(found, ([, name, ...values]) => [name.toLowerCase(), withoutEntities(values.join(''))]));
}

const withStyleRenamed = (tag: string): string =>
  tag.replace(/"[^"]*"|'[^']*'|(\s)style(?=\s*=)/gi, (whole, space?: string) =>
    space ? `${space}${STYLE_MARK}` : whole,
  );

export interface RawText {
  isSheet: boolean;
  attributes: Map<string, string>;
  text: string;
}

/** Leaves a comment for each style and sheet, since a comment is at home anywhere. Style attributes get another name. */
export function takeRawText(file: string): { html: string; taken: RawText[] } {
  const taken: RawText[] = [];
  const html = withoutPrologue(file)
    .replace(PRIVATE, '')
    .replace(/<foreignObject\b[^]*?(?:<\/foreignObject>|$)/g, asHtml)
    .replace(MARKUP, (whole, tag?: string, written = '', text = '') => {
      if (!tag) return whole.startsWith('<!--') ? '' : closed(withStyleRenamed(whole));
      const isSheet = /script/i.test(tag);
      const attributes = attributesIn(written);
      if (isSheet && attributes.get('type')?.toLowerCase() !== 'text/mss') return '<script></script>';
      taken.push({ isSheet, attributes, text });
      return `<!--${PLACE}${taken.length - 1}-->`;
    });
  return { html, taken };
}

function elementFor({ isSheet, attributes, text }: RawText, place: Comment): Element {
  // `<xmp>` also holds raw text. It stands for a style until the scene is filled in.
  const element = place.ownerDocument.createElement(isSheet ? 'script' : 'xmp');
  if (isSheet) element.setAttribute('type', 'text/mss');
  else element.setAttribute(STYLE_MARK, '');
  for (const [name, value] of attributes)
    if (/^(media|(data-)?mc-(if|for|of))$/.test(name)) element.setAttribute(name, value);
  element.append(place.parentElement?.namespaceURI?.endsWith('svg') ? fromXml(text) : text);
  return element;
}

export function restoreRawText(parent: Node, taken: RawText[]): void {
  for (const node of [...parent.childNodes]) {
    if (!(node instanceof Comment)) {
      restoreRawText(node instanceof HTMLTemplateElement ? node.content : node, taken);
      continue;
    }
    const raw = node.data.startsWith(PLACE) && taken[Number(node.data.slice(PLACE.length))];
    node.replaceWith(...(raw ? [elementFor(raw, node)] : []));
  }
}
