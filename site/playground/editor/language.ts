import { html, type TagSpec } from '@codemirror/lang-html';
import type { Extension } from '@codemirror/state';
import manifest from '../../../custom-elements.json' with { type: 'json' };
import { EASINGS } from '../catalogue.js';

/** HTML that also completes our tags, their attributes and the common values. */
export function language(presets: string[]): Extension {
  const values: Record<string, string[]> = {
    preset: presets,
    easing: EASINGS,
    split: ['chars', 'words', 'lines'],
    event: ['click', 'hover', 'view', 'leave', 'scroll', 'load', 'keydown'],
    action: ['play', 'play-back', 'pause', 'toggle', 'restart', 'reverse', 'stop', 'seek', 'next', 'previous', 'go-to'],
    at: ['prev.end', 'prev.start'],
  };
  const extraTags: Record<string, TagSpec> = {};
  for (const { tagName, attributes } of manifest.modules[0].declarations)
    extraTags[tagName] = { attrs: Object.fromEntries(attributes.map(({ name }) => [name, values[name] ?? null])) };
  return html({ extraTags });
}
