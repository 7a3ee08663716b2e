// The library's presets and easings as plain data, read from the build.
import { features } from '../../dist/lib/elements/features.js';
import { DEFAULT_DURATION } from '../../dist/lib/src/core/timeline/index.js';
import { curves } from '../../dist/lib/src/core/values/index.js';
import { catalogue } from '../../dist/lib/src/features/presets/catalogue.js';
import { presets } from '../../dist/lib/src/features/presets/index.js';
import { configure } from '../../dist/lib/src/features/presets/read.js';

const owners = Object.entries(features).filter(([, row]) => row.presets);
await features.presets.load();
for (const [, row] of owners) await row.load();

/** Every built-in preset, with what a tag gets when it says nothing. */
export const presetTable = [...Object.keys(catalogue), ...owners.flatMap(([, row]) => row.presets)].map((name) => {
  const preset = presets.get(name);
  const { category = 'emphasis', options, defaults, length } = preset;
  return {
    name,
    category,
    options,
    duration: DEFAULT_DURATION,
    ...configure({ kind: 'effect' }, preset, () => {}),
    feature: owners.find(([, row]) => row.presets.includes(name))?.[0],
    hasOwnLength: !!length && !defaults?.duration,
    isPlain: name in catalogue && !['move-by', 'un-highlight'].includes(name),
  };
});

export const easingNames = Object.keys(curves);

/** Each of these needs another effect before it, or another element, or takes no time. */
const NOT_ALONE = [
  'appear',
  'disappear',
  'un-highlight',
  'erase',
  'replace-text',
  'move-to',
  'scroll-to',
  'swap',
  'follow-path',
  'media',
  'frames',
  'trace-in',
  'trace-out',
  'connect',
];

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
  presetTable
    .filter(({ name }) => !NOT_ALONE.includes(name))
    .map(({ name, category, options, duration, repeats }) => {
      const rules = Object.entries(options)
        .filter(([option]) => isOffered(option))
        .map(([option, rule]) => [option, { ...rule, values: rule.values?.filter(isOffered) }]);
      const isEndless = repeats === 'infinite';
      const isFile = name === 'lottie';
      return [
        name,
        {
          category: TEXT.includes(name) ? 'text' : isEndless ? 'motion' : category,
          duration: isEndless || isFile ? undefined : duration,
          splits: !TEXT.includes(name) && !isEndless && !isFile,
          options: Object.fromEntries(rules),
        },
      ];
    }),
);
