/** Browsers draw MathML Core alone. These rules add the alignments, lines and boxes that Temml marks with classes. */
const RULES = `
  math { font-family: 'Latin Modern Math', 'Cambria Math', 'STIX Two Math', 'Noto Sans Math', 'Libertinus Math', 'DejaVu Math TeX Gyre', math, serif; direction: ltr }
  math * { border-color: currentColor }
  .tml-left { text-align: left; text-align: -webkit-left }
  .tml-right { text-align: right; text-align: -webkit-right }
  .tml-vec, [class$='-vec'] { scale: 0.75 }
  @supports not (-moz-appearance: none) { .tml-prime { translate: -0.1em 0.4em; scale: 1.25 } }
  @supports not ((-moz-appearance: none) or (-webkit-backdrop-filter: none)) {
    menclose { position: relative }
    .tml-overline { border-top: 0.06em solid; padding-top: 0.12em }
    .tml-underline { border-bottom: 0.06em solid; padding-bottom: 0.12em }
    .tml-fbox { border: 0.06em solid; padding: 0.25em }
    .tml-cancel { position: absolute; inset: 0; --line: transparent 47%, currentColor 48% 52%, transparent 53% }
    .upstrike { background: linear-gradient(to bottom right, var(--line)) }
    .downstrike { background: linear-gradient(to top right, var(--line)) }
    .sout { background: linear-gradient(var(--line)) }
    .tml-xcancel { background: linear-gradient(to bottom right, var(--line)), linear-gradient(to top right, var(--line)) }
  }`;

const ours = new WeakSet<CSSStyleSheet>();

export function addStyles(root: ShadowRoot): void {
  if (root.adoptedStyleSheets.some((sheet) => ours.has(sheet))) return;
  const sheet = new (root.ownerDocument.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(RULES);
  ours.add(sheet);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
