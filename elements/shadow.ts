/** Builds shadow trees with no HTML text and no <style>, which a Content Security Policy may refuse. */

type Child = Node | string;

function filled<Made extends Element>(
  element: Made,
  attributes: Record<string, string | number>,
  children: Child[],
): Made {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export const html = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] => filled(document.createElement(tag), attributes, children);

export const svg = (tag: string, attributes = {}, ...children: Child[]): SVGElement =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

const sheets = new Map<string, CSSStyleSheet>();

/** Adds CSS to a shadow root, once. */
export function adopt(root: ShadowRoot, css: string): void {
  if (!sheets.has(css)) sheets.set(css, new CSSStyleSheet()).get(css)!.replaceSync(css);
  if (!root.adoptedStyleSheets.includes(sheets.get(css)!))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheets.get(css)!];
}
