/**
 * Writes HTML on one line, as paragraph filters and Markdown act on line breaks. A break that matters becomes a
 * character reference. Only a script or a style, where references mean nothing, keeps real ones, but no blank line.
 */
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#9;',
};
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const RAW_TEXT = /^(script|style|xmp|iframe|noembed|noframes)$/;
const PREFORMATTED = /^(pre|textarea|listing)$/;

export const BLANK_LINES = /\n\s*\n/g;

const escapeText = (text: string): string => text.replace(/[&<>\u00a0\n\r\t]/g, (character) => ESCAPES[character]);
const escapeValue = (value: string): string => escapeText(value).replaceAll('"', ESCAPES['"']);

/** In doubt, as with `var()`, it does: keeping white space changes nothing where it collapses. */
function keepsSpace(element: Element, parentKeeps: boolean): boolean {
  if (PREFORMATTED.test(element.localName) || element.getAttribute('xml:space') === 'preserve') return true;
  // A template's own rules are not inlined, so any of its elements may have one.
  if (element instanceof HTMLTemplateElement) return parentKeeps || /white-space|<link/i.test(element.innerHTML);
  const { style } = element as Partial<ElementCSSInlineStyle>;
  const value = style?.getPropertyValue('white-space-collapse') || style?.whiteSpace;
  return value ? !/^(collapse|normal|nowrap)$/.test(value) : parentKeeps;
}

function contentOf(element: Element, parentKeeps: boolean): string {
  if (element instanceof HTMLElement && RAW_TEXT.test(element.localName))
    return element.innerHTML.replace(BLANK_LINES, '\n');
  const keeps = keepsSpace(element, parentKeeps);
  const { childNodes } = element instanceof HTMLTemplateElement ? element.content : element;
  const content = [...childNodes].map((node) => serialize(node, keeps)).join('');
  // The parser drops one line break at the start of these.
  return PREFORMATTED.test(element.localName) && content.startsWith(ESCAPES['\n']) ? ESCAPES['\n'] + content : content;
}

export function serialize(node: Node, parentKeeps: boolean): string {
  if (node instanceof Text) return escapeText(parentKeeps ? node.data : node.data.replace(/[ \t]*\n[ \t\n]*/g, ' '));
  if (!(node instanceof Element)) return '';
  const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${escapeValue(value)}"`).join('');
  const start = `<${node.localName}${attributes}>`;
  return VOID.test(node.localName) ? start : `${start}${contentOf(node, parentKeeps)}</${node.localName}>`;
}
