/** Reads the live page's elements and stylesheets, for a copy that has no script. */
import { decode, rebaseCss } from '../../../src/features/files/index.js';
import { kept } from '../prepare.js';
import { SOURCE_LINE } from '../protocol.js';

/** What one of our tags keeps: that which the page's CSS or a screen reader may go by. */
const MEANINGFUL = /^(id|class|style|slot|hidden|role|title|lang|dir|autoplay|loop|width|height|aria-.*)$/;

function isKept(element: Element, name: string): boolean {
  if (name === SOURCE_LINE || name === 'data-mc-cloak' || (name.startsWith('on') && name in element)) return false;
  return !element.localName.startsWith('mc-') || MEANINGFUL.test(name);
}

/** With no children. */
export function copyOf(element: Element, home: Document): Element {
  const copy = home.importNode(element);
  for (const name of copy.getAttributeNames()) if (!isKept(element, name)) copy.removeAttribute(name);
  // A style that script has set loses a shorthand with `var()` that a longhand follows.
  const style = copy.getAttribute('style');
  const restored = style?.replace(
    /([a-z-]+): ;/g,
    (_, name) => `${name}: ${getComputedStyle(element).getPropertyValue(name)};`,
  );
  if (style !== null) copy.setAttribute('style', restored!);
  return copy;
}

export async function fetchCss(address: string): Promise<string | undefined> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) return;
  const { text } = decode(new Uint8Array(await response.arrayBuffer()), '');
  return rebaseCss(text.replace(/@import\s*(["'])(.*?)\1/g, '@import url($1$2$1)'), response.url);
}

/** It gives nothing for a sheet that its site does not let script read. */
export async function textOf(sheet: CSSStyleSheet): Promise<string | undefined> {
  if (sheet.href && sheet.ownerNode) return fetchCss(sheet.href);
  const rules = (): string => Array.from(sheet.cssRules, ({ cssText }) => cssText).join('\n');
  return sheet.ownerNode?.textContent ?? kept().motionClipSheets.get(sheet) ?? rules();
}
