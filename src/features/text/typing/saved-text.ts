/**
 * While an element shows other text than its own, an attribute holds its own. A copy of the page has nothing else to go by.
 * The text is kept by the gaps between its other children, since a copy may drop or join text nodes.
 */
import { expectCopies, isA, isContent, repairs } from '../../../core/scene/index.js';

const ATTRIBUTE = 'data-mc-text';

/** The elements that we are writing to. */
const written = new WeakSet<Element>();

export function saveText(element: Element): void {
  const gaps = [''];
  for (const node of element.childNodes) {
    if (isA(node, Text)) gaps[gaps.length - 1] += node.data;
    else gaps.push('');
  }
  // A translator would work on the text of one moment. The first entry says that we are the ones who asked it not to.
  const holdsTranslation = !element.hasAttribute('translate');
  element.setAttribute(ATTRIBUTE, JSON.stringify([holdsTranslation, ...gaps]));
  if (holdsTranslation) element.setAttribute('translate', 'no');
  written.add(element);
  expectCopies(element);
}

export const hasSavedText = (element: Element): boolean => written.has(element);

/** Takes the attribute off, and gives what it held. */
export function takeSavedText(element: Element): string[] | undefined {
  const text = element.getAttribute(ATTRIBUTE);
  element.removeAttribute(ATTRIBUTE);
  written.delete(element);
  try {
    const [holdsTranslation, ...gaps] = JSON.parse(text!) as unknown[];
    if (holdsTranslation) element.removeAttribute('translate');
    return gaps.map(String);
  } catch {
    // Whatever else stands in the attribute is no text of ours.
  }
}

/** Puts an element's saved text back, in place of its text nodes and of `strangers`. */
export function restoreSavedText(element: Element, strangers: Element[] = []): void {
  const gaps = takeSavedText(element);
  // Markup could hold this attribute too, and must not write code by it.
  if (!gaps || !isContent(element)) return;
  for (const node of [...element.childNodes]) if (isA(node, Text) || strangers.includes(node as Element)) node.remove();
  const others = [...element.childNodes];
  gaps.forEach((text, index) => text && element.insertBefore(new Text(text), others[index] ?? null));
}

repairs.add({ savedText: { selector: `[${ATTRIBUTE}]`, isOriginal: hasSavedText, undo: restoreSavedText } });
