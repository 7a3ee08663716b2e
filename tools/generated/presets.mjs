// The library's presets and easings as plain data, read from the build.
import { presets } from '../../dist/lib/src/core/timeline/preset.js';
import { formulas } from '../../dist/lib/src/core/values/easing-formulas.js';
import '../../dist/lib/src/features/marquee/index.js';
import '../../dist/lib/src/features/presets/index.js';
import '../../dist/lib/src/features/text/typing/index.js';

export const easingNames = Object.keys(formulas);

/** Each of these needs another effect before it, or another element, or takes no time. */
const NOT_ALONE = ['appear', 'disappear', 'un-highlight', 'erase', 'replace-text', 'move-to', 'scroll-to'];

const TEXT = ['type', 'count'];

/** Options for editing a text, and other spellings of a value. */
const NOT_OFFERED = [
  'text',
  'rate',
  'match',
  'all',
  'ignore-case',
  'position',
  'anticlockwise',
  'chars',
  'character',
  'words',
];

const isOffered = (name) => !NOT_OFFERED.includes(name);

/** The presets that suit a block of a post, for the WordPress plugin's panel and its checks. */
export const blockPresets = Object.fromEntries(
  presets.names
    .filter((name) => !NOT_ALONE.includes(name))
    .map((name) => {
      const { category = 'emphasis', options, defaults = {} } = presets.get(name);
      const rules = Object.entries(options)
        .filter(([option]) => isOffered(option))
        .map(([option, rule]) => [option, { ...rule, values: rule.values?.filter(isOffered) }]);
      const isEndless = defaults.repeats === 'infinite';
      return [
        name,
        {
          category: TEXT.includes(name) ? 'text' : isEndless ? 'motion' : category,
          duration: isEndless ? undefined : (defaults.duration ?? (category === 'motion' ? 700 : 500)),
          splits: !TEXT.includes(name) && !isEndless,
          options: Object.fromEntries(rules),
        },
      ];
    }),
);
