/** Keeps a confined clip from changing the site's type, since the faces that it lends serve the whole document. */
import { confines, containerOf } from '../../core/scene/index.js';
import { split } from '../../core/values/index.js';
import { unquoted } from '../validation/index.js';

export const familyName = (written: string): string => unquoted(written.trim()).toLowerCase();

/** The families of the faces that confined clips have lent, one entry for each face. */
export const lentFamilies = new Map<object, string[]>();

/** The lists of families in a stylesheet's rules, also those that match nothing yet. */
function listsIn(holder: CSSStyleSheet | CSSRule): string[] {
  try {
    const { cssRules = [], styleSheet, style } = holder as Partial<CSSStyleRule & CSSImportRule>;
    const names =
      holder instanceof CSSFontFaceRule
        ? []
        : [...(style ?? [])].filter((name) => /^font-family$|^--.*font/.test(name));
    return [
      ...names.map((name) => style!.getPropertyValue(name)),
      ...[...cssRules, styleSheet ?? []].flat().flatMap(listsIn),
    ];
  } catch {
    // Script may not read a stylesheet from another site. Its elements still tell what they use.
    return [];
  }
}

/** The families that the site has faces for, names in its stylesheets, or uses outside its confining containers. */
export function siteFamilies(home: Document): Set<string> {
  const declared = [...home.fonts].map(({ family }) => familyName(family));
  for (const family of [...lentFamilies.values()].flat())
    if (declared.includes(family)) declared.splice(declared.indexOf(family), 1);
  const sheets = [...home.styleSheets].filter(({ ownerNode }) => !ownerNode || !containerOf(ownerNode));
  const lists = new Set([...sheets, ...home.adoptedStyleSheets].flatMap(listsIn));
  const visit = (parent: ParentNode): void => {
    for (const element of parent.children) {
      lists.add(getComputedStyle(element).fontFamily);
      if (confines(element)) continue;
      visit(element);
      if (element.shadowRoot) visit(element.shadowRoot);
    }
  };
  visit(home);
  return new Set([...declared, ...[...lists].flatMap((list) => split(list, ',').map(familyName))]);
}

/** Takes the faces out of a scene's stylesheet. WebKit would give them to the whole document, unchecked. */
export function removeFaces(holder: CSSStyleSheet | CSSGroupingRule): void {
  try {
    for (const [index, rule] of [...[...holder.cssRules].entries()].reverse()) {
      const inner = (rule as CSSImportRule).styleSheet ?? (rule as CSSGroupingRule);
      if (rule.type === CSSRule.FONT_FACE_RULE) holder.deleteRule(index);
      else if ('cssRules' in inner) removeFaces(inner);
    }
  } catch {
    // Script may not read a stylesheet from another site.
  }
}
