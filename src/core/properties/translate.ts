import { difference, tokens } from '../values/index.js';
import { known } from './probe.js';
import { arithmetic, type Property } from './property.js';

export const TRANSLATE_PARTS = ['x', 'y', 'z'];

const neutral = ['0px', '0px', '0px'];

export function splitTranslate(text: string): string[] {
  const given = text === 'none' ? [] : tokens(text);
  return neutral.map((zero, part) => (given[part] && difference(given[part], zero) !== 0 ? given[part] : zero));
}

/** The `translate` property, as its parts `x`, `y` and `z`. */
export const translate: Property = {
  ...arithmetic,
  name: 'translate',
  key: 'translate',
  *own(target) {
    // Chromium lays the page out before it gives the resolved value, which is the same.
    return splitTranslate(yield { target, name: 'translate', unresolved: true }).map((text) => ({
      text,
      own: true,
      live: true,
    }));
  },
  parts: {
    neutral,
    split: (_target, text) => known(splitTranslate(text)),
    join: (texts, used) => texts.slice(0, used[2] ? 3 : 2).join(' '),
  },
};
