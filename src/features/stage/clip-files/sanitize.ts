import createPurifier from 'dompurify';
import { STYLE_MARK } from '../../files/index.js';

/** What was taken out without any loss to the scene. */
const HARMLESS = /^(html|head|body|meta|title|remove|#comment)$/i;

/**
 * A Content Security Policy reports styles even in a document that is only parsed. So they go under other names
 * until the scene is filled in: `<xmp>` also holds raw text.
 */
function withoutStyles(html: string): string {
  const renamed = (tag: string): string =>
    tag.replace(/"[^"]*"|'[^']*'|(\s)style(?=\s*=)/gi, (whole, space?: string) =>
      space ? `${space}${STYLE_MARK}` : whole,
    );
  return html
    .replace(/<style(?=[\s>])/gi, `<xmp ${STYLE_MARK}`)
    .replace(/<\/style(?=[\s>])/gi, '</xmp')
    .replace(/<[a-z][^"'<>]*(?:(?:"[^"]*"|'[^']*')[^"'<>]*){0,200}>/gi, renamed);
}

/** Parses HTML, with nothing left in it that can run script. `removed` names what had to go. */
export function sanitize(html: string): { fragment: DocumentFragment; removed: string[] } {
  const fragment = purifier.sanitize(withoutStyles(html), {
    RETURN_DOM_FRAGMENT: true,
    // Otherwise a leading <style> would land in the head and be lost.
    FORCE_BODY: true,
    ADD_TAGS: ['link', 'use', 'xmp'],
    ADD_ATTR: ['mc-for', 'mc-of', 'mc-if', 'target'],
    CUSTOM_ELEMENT_HANDLING: { tagNameCheck: /^mc-/ },
    // These two guard markup that is parsed again, or that shares names with the document. This is neither:
    // its nodes go straight into a shadow root. They would drop selectors like `[open]>p` and names like "title".
    SAFE_FOR_XML: false,
    SANITIZE_DOM: false,
  });
  const removed = purifier.removed.map((entry) =>
    ('element' in entry ? entry.element.nodeName : (entry.attribute?.name ?? '')).toLowerCase(),
  );
  return {
    fragment: fragment ?? new DocumentFragment(),
    removed: [...new Set(removed)].filter((name) => name && !HARMLESS.test(name)),
  };
}

const purifier = createPurifier();

purifier.addHook('uponSanitizeAttribute', (element, data) => {
  const { localName } = element;
  // Our tags treat every attribute as data, and their values hold colons that would pass for a URL's.
  if (localName.startsWith('mc-') && !/^(on|is$)/.test(data.attrName)) data.forceKeepAttr = true;
  if (localName === 'use' && data.attrName.endsWith('href')) data.keepAttr = data.attrValue.startsWith('#');
  if (localName === 'link' && data.attrName === 'rel') data.keepAttr = data.attrValue.toLowerCase() === 'stylesheet';
});
