import { pack } from '../../cli/page/pack.ts';

/** Puts the rules of a <style> on the elements themselves, in their order. Returns false if any could not go there. */
function inlineStyles(style, root) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(style.textContent);
  const plain = [...sheet.cssRules].filter(
    (rule) => rule instanceof CSSStyleRule && !/::|:(hover|focus|active)/.test(rule.selectorText),
  );
  for (const rule of plain.reverse()) {
    for (const element of root.querySelectorAll(rule.selectorText))
      element.setAttribute('style', `${rule.style.cssText} ${element.getAttribute('style') ?? ''}`.trim());
  }
  style.remove();
  return plain.length === sheet.cssRules.length;
}

/** Markup that survives paragraph filters, Markdown and sanitizers, and what of it an editor may still drop. */
export function snippetOf(markup) {
  const { body } = new DOMParser().parseFromString(`<body>${markup}`, 'text/html');
  const isWhole = [...body.querySelectorAll('style')]
    .reverse()
    .map((style) => inlineStyles(style, body))
    .every(Boolean);
  for (const element of body.querySelectorAll('*')) {
    for (const { name, value } of element.localName.startsWith('mc-') ? [...element.attributes] : []) {
      if (!value.includes(':') || /^(data-|style$)/.test(name)) continue;
      element.removeAttribute(name);
      element.setAttribute(`data-${name}`, value);
    }
  }
  const text = body.innerHTML
    .replace(/="[^"]*"/g, (value) => value.replaceAll('>', '&gt;').replaceAll('<', '&lt;'))
    .replace(/\s*\n\s*/g, ' ')
    .trim();
  const losses = [
    !isWhole && 'some CSS rules could not be inlined',
    body.querySelector('template, script') && 'most editors drop <template> and <script>',
  ];
  return { text: `<div>${text}</div>`, losses: losses.filter(Boolean) };
}

/** One HTML file that opens from disk, with the parts of the library that it uses. */
export async function fileOf(markup) {
  const page = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Animation</title>
<style>body { margin: 24px; font: 17px/1.55 system-ui, sans-serif }</style>
<body>
${markup}
`;
  return (await pack(page, location.href, '../dist/cli/parts.json')).html;
}
