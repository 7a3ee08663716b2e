import { html, type TagSpec } from '@codemirror/lang-html';
import type { Extension } from '@codemirror/state';
import { CHOICES, EASINGS, TAGS } from '../catalogue.js';

/** HTML that also completes our tags, their attributes and the common values. */
export function language(presets: string[]): Extension {
  const values: Record<string, string[]> = { ...CHOICES, preset: presets, easing: EASINGS };
  const extraTags: Record<string, TagSpec> = {};
  for (const [tagName, attributes] of TAGS)
    extraTags[tagName] = { attrs: Object.fromEntries(attributes.map(({ name }) => [name, values[name] ?? null])) };
  // The shapes of a drawing close themselves.
  return html({ extraTags, selfClosingTags: true });
}
