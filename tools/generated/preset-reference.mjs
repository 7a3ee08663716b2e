// The manual's pages of presets and easings, as Markdown.

const SOURCE = '`npm run manifest` writes this page from the source.';

const code = (text) => `\`${text}\``;

const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function optionOf([name, { default: usual, values, optional }]) {
  const others = values?.filter((value) => value !== usual).join(', ');
  if (usual !== undefined) return code(`${name}: ${usual}`) + (others ? ` (or ${others})` : '');
  return code(name) + (optional ? (others ? ` (${others})` : '') : ' (needed)');
}

const rowOf = ({ name, duration, hasOwnLength, easing, options }) => [
  code(name),
  hasOwnLength ? 'Fits its content' : `${duration} ms`,
  code(easing),
  Object.entries(options).map(optionOf).join('; ') || 'No options',
];

/** A preset is in the first section that takes it. */
const SECTIONS = [
  ['Text', 'See [Text](text.md).', ({ name }) => ['type', 'erase', 'replace-text', 'count'].includes(name)],
  ['Connectors', 'See [Connectors](connectors.md).', ({ feature }) => feature === 'connectors'],
  [
    'Media',
    'See [SVG and media](svg-and-media.md), and [Lottie and image sequences](lottie-and-frames.md).',
    ({ name }) => ['media', 'lottie', 'frames'].includes(name),
  ],
  ['Entrances', 'The target is hidden until its entrance starts.', ({ category }) => category === 'entrance'],
  ['Exits', 'The target is hidden when its exit ends.', ({ category }) => category === 'exit'],
  ['Emphasis', 'These draw the eye to something that is showing already.', ({ category }) => category === 'emphasis'],
  [
    'Motion',
    'These take a target somewhere else. `marquee` is in [Marquees and carousels](loops.md), and `follow-path` in [SVG and media](svg-and-media.md).',
    () => true,
  ],
];

/** @param {object[]} presets The rows of `presetTable`. */
export function presetReferenceOf(presets) {
  const sections = SECTIONS.map((section) => {
    const own = presets.filter((preset) => SECTIONS.find(([, , takes]) => takes(preset)) === section);
    return [
      `## ${section[0]}`,
      section[1],
      table(['Preset', 'Duration', 'Easing', 'Options and their defaults'], own.map(rowOf)),
    ];
  });
  return `${[
    '# All presets',
    "Pick one, and put its name in an effect's `preset`. The effect's own `duration`, `easing` and `options` replace the defaults below. [Presets](presets.md) says what the options mean.",
    ...[...sections.slice(3), ...sections.slice(0, 3)].flat(),
    SOURCE,
  ].join('\n\n')}\n`;
}

/** @param {string[]} names */
export function easingReferenceOf(names) {
  const families = names.flatMap((name) => /^easeOut(.+)/.exec(name)?.[1] ?? []);
  const plain = names.filter((name) => !name.startsWith('ease'));
  return `${[
    '# All easings',
    "An easing says how a movement speeds up and slows down. Put a name in an effect's `easing`. Ease-out suits things that arrive, ease-in things that leave, and ease-in-out things that go from one place to another.",
    table(['Steady: the default', 'Gentle at both ends'], [plain.map(code)]),
    table(
      ['Starts slowly', 'Ends slowly', 'Both'],
      families.map((family) => ['In', 'Out', 'InOut'].map((way) => code(`ease${way}${family}`))),
    ),
    'CSS easings and springs work too: see [Effects](effects.md#easings).',
    SOURCE,
  ].join('\n\n')}\n`;
}
