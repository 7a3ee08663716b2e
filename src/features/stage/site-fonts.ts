/** Keeps a confined clip from changing the site's type, since the faces that it lends serve the whole document. */
import { confines } from '../../core/scene/confinement.js';
import { split } from '../../core/values/text.js';
import { unquoted } from '../validation/index.js';

export const familyName = (written: string): string => unquoted(written.trim()).toLowerCase();

/** The families of the faces that confined clips have lent, one entry for each face. */
export const lentFamilies = new Map<object, string[]>();

/** The families that the site has faces for, or asks for outside its confining containers. */
export function siteFamilies(home: Document): Set<string> {
  const declared = [...home.fonts].map(({ family }) => familyName(family));
  for (const family of [...lentFamilies.values()].flat())
    if (declared.includes(family)) declared.splice(declared.indexOf(family), 1);
  const lists = new Set<string>();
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
