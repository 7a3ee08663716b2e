/** What the two kinds of plugin clip share: getters that give their HTML, CSS and fonts. */
import type { Font } from '../clips.js';

/** A subclass may define any of these as getters, and read `this.attrs` in them. */
export interface WithMarkup {
  readonly html?: string;
  readonly css?: string;
  readonly fonts?: Font[];
}

let policy: { createHTML(html: string): string } | undefined;

/** Script that passes HTML vouches for it. The policy's name is for pages that list theirs. */
export function templateWith(html: string): HTMLTemplateElement {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: typeof policy): typeof policy };
  };
  policy ??= trustedTypes?.createPolicy('motion-clip', { createHTML: (text) => text });
  return Object.assign(document.createElement('template'), { innerHTML: policy?.createHTML(html) ?? html });
}
