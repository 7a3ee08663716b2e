import { suggest } from './suggest.js';

export const shorten = (text: string): string => (text.length > 120 ? `${text.slice(0, 120)}…` : text);

export function quote(value: unknown): string {
  try {
    return shorten(typeof value === 'object' ? JSON.stringify(value) : String(value));
  } catch {
    // An object that holds itself has no spelling.
    return '…';
  }
}

/** "Did you mean", or `otherwise` if nothing is close. */
export function meant(word: string, among: Iterable<string>, otherwise: string): string {
  const match = suggest(word, among);
  return match ? `Did you mean "${match}"?` : otherwise;
}

/** An element as an author would find it in the markup. */
export function tagOf({ localName, id, classList }: Element): string {
  return `<${localName}${id ? ` id="${id}"` : classList.length ? ` class="${classList}"` : ''}>`;
}
