let scratch: CSSStyleDeclaration | undefined;

/** A style that belongs to nothing on the page. */
export function scratchStyle(): CSSStyleDeclaration {
  return (scratch ??= document.createElement('div').style);
}

/** The longhands that a declaration sets, with their values. They are blank when a shorthand holds `var()`. */
export function longhands(name: string, text: string): [name: string, text: string][] {
  const style = scratchStyle();
  style.setProperty(name, text);
  const entries = [...style].map((longhand): [string, string] => [longhand, style.getPropertyValue(longhand)]);
  for (const [longhand] of entries) style.removeProperty(longhand);
  return entries;
}
