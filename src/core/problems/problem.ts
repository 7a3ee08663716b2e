import { Fault } from './fault.js';

/** Something wrong in the markup. */
export interface Problem {
  /** The tag that holds the mistake. */
  element: Element;
  /** The attribute that holds it, or `''` when it is the tag as a whole. */
  attribute: string;
  /** Names the tag, the attribute, the value and the fix. */
  message: string;
  /** Set if it only names something that has no effect. The command goes on in spite of it. */
  advice?: true;
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export function problemOf(error: unknown, element: Element, value: string | undefined, explanation: string): Problem {
  const attribute = kebabCase((error instanceof Fault && error.key) || '');
  const written = attribute && value !== undefined ? ` ${attribute}="${value}"` : '';
  return { element, attribute, message: `<${element.localName}${written}>: ${explanation}` };
}
