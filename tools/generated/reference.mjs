const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

const table = (heading, entries, name = (entry) => entry.name) =>
  entries?.length
    ? [
        `| ${heading} | Meaning |`,
        '| --- | --- |',
        ...entries.map((entry) => `| \`${name(entry)}\` | ${cell(entry.description)} |`),
      ].join('\n')
    : [];

function sectionOf({ tagName, description, attributes, members, events, cssParts, cssProperties }, timing) {
  const own = attributes.filter(
    ({ name }) =>
      !timing.includes(name) || !timing.every((shared) => attributes.some((attribute) => attribute.name === shared)),
  );
  const others = members.filter(({ name }) => !attributes.some(({ fieldName }) => fieldName === name));
  const call = ({ kind, name, parameters = [] }) =>
    kind === 'method' ? `${name}(${parameters.map((parameter) => parameter.name).join(', ')})` : name;
  const isClip = attributes.some(({ name }) => name === 'autoplay');
  const taker = isClip ? 'As an [inner clip](timing.md#inner-clips), it' : 'It';
  const note =
    own.length < attributes.length ? ` ${taker} also takes the [timing attributes](#timing-attributes).` : '';
  return [
    `## \`<${tagName}>\``,
    description + note,
    table('Attribute', own),
    table('Member', others, call),
    table('Event', events),
    table('Part', cssParts),
    table('Custom property', cssProperties),
  ]
    .flat()
    .join('\n\n');
}

/** The element reference, as Markdown. */
export function referenceOf(tags) {
  const find = (name) => tags.find(({ tagName }) => tagName === name);
  const timing = find('mc-group').attributes.filter(({ name }) => !/^(selector|duration|playback-rate)$/.test(name));
  const clip = find('mc-clip');
  const beyondClip = (tag, key) => tag[key]?.filter(({ name }) => !clip[key]?.some((entry) => entry.name === name));
  const shown = tags.map((tag) =>
    tag.tagName === 'mc-geom-board'
      ? {
          ...tag,
          description: `${tag.description} It has all that \`<mc-clip>\` has.`,
          attributes: beyondClip(tag, 'attributes'),
          members: beyondClip(tag, 'members'),
          events: [],
        }
      : tag,
  );
  return `${[
    '# Element reference',
    'Look up what a tag takes and offers. Every attribute also has a `data-` spelling, and a camelCase property for script.',
    ...shown.map((tag) =>
      sectionOf(
        tag,
        timing.map(({ name }) => name),
      ),
    ),
    '## Timing attributes',
    table('Attribute', timing),
    '`npm run manifest` writes this page from the source.',
  ].join('\n\n')}\n`;
}
