const sheets = new WeakMap<Document, Record<string, CSSStyleSheet>>();

/** Adds CSS to a document or shadow root, once. A Content Security Policy may refuse <style>, but not this. */
export function adopt(root: Document | ShadowRoot, css: string): CSSStyleSheet | undefined {
  // A sheet serves only the document that made it, and a portal can move a tag into another.
  const home = root.ownerDocument ?? root;
  if (!root.adoptedStyleSheets || !home.defaultView) return;
  const known = sheets.get(home) ?? {};
  sheets.set(home, known);
  if (!known[css]) (known[css] = new home.defaultView.CSSStyleSheet()).replaceSync(css);
  if (!root.adoptedStyleSheets.includes(known[css])) root.adoptedStyleSheets = [...root.adoptedStyleSheets, known[css]];
  return known[css];
}
