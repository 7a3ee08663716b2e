import createPurifier, { type DOMPurify } from 'dompurify';
import { restoreRawText, takeRawText } from './raw-text.js';

/** What was taken out without any loss to the scene. Drawing tools keep their own notes under a prefix. */
const HARMLESS =
  /^(html|head|body|meta|title|remove|#.*|enable-background|baseprofile|classname|(?!xlink:href)\w+:.*)$/i;

/** Parses HTML, with nothing left in it that can run script. `removed` names what had to go. */
export function sanitize(file: string): { fragment: DocumentFragment; removed: string[] } {
  const { html, taken } = takeRawText(file);
  purifier ??= createOwnPurifier();
  const fragment = purifier.sanitize(html, {
    RETURN_DOM_FRAGMENT: true,
    // Otherwise a leading <link> or comment would land outside the body and be lost.
    FORCE_BODY: true,
    ADD_TAGS: ['link', 'use', 'xmp', '#comment', 'foreignObject'],
    // Mermaid and draw.io write their labels there. That HTML is cleaned like any other.
    HTML_INTEGRATION_POINTS: { foreignobject: true, 'annotation-xml': true },
    ADD_ATTR: [
      'mc-for',
      'mc-of',
      'mc-if',
      'target',
      'inkscape:label',
      'inkscape:groupmode',
      'requiredFeatures',
      'pointer-events',
    ],
    CUSTOM_ELEMENT_HANDLING: { tagNameCheck: /^mc-/ },
    // These two guard markup that is parsed again, or that shares names with the document. This is neither:
    // its nodes go straight into a shadow root. They would drop selectors like `[open]>p` and names like "title".
    SAFE_FOR_XML: false,
    SANITIZE_DOM: false,
  });
  if (fragment) restoreRawText(fragment, taken);
  const removed = purifier.removed.map((entry) =>
    ('element' in entry ? entry.element.nodeName : (entry.attribute?.name ?? '')).toLowerCase(),
  );
  return {
    fragment: fragment ?? new DocumentFragment(),
    removed: [...new Set(removed)].filter((name) => name && !HARMLESS.test(name)),
  };
}

let purifier: DOMPurify | undefined;

/** It is made when it is first needed, since it cannot be made without a window. */
function createOwnPurifier(): DOMPurify {
  const own = createPurifier();
  own.addHook('uponSanitizeAttribute', (element, data) => {
    const { localName } = element;
    // Our tags treat every attribute as data, and their values hold colons that would pass for a URL's.
    if (localName.startsWith('mc-') && !/^(on|is$)/.test(data.attrName)) data.forceKeepAttr = true;
    if (localName === 'use' && data.attrName.endsWith('href')) data.keepAttr = data.attrValue.startsWith('#');
    if (localName === 'link' && data.attrName === 'rel') data.keepAttr = data.attrValue.toLowerCase() === 'stylesheet';
  });
  return own;
}
