const sheets = new Map<string, CSSStyleSheet>();

/** Adds CSS to a document or shadow root, once. A Content Security Policy may refuse <style>, but not this. */
export function adopt(root: Document | ShadowRoot, css: string): void {
  if (!sheets.has(css)) sheets.set(css, new CSSStyleSheet()).get(css)!.replaceSync(css);
  const sheet = sheets.get(css)!;
  if (root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
