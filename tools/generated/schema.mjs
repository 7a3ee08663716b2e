/** Tags that are content. They are stored in a scene's HTML, not as definitions. */
const CONTENT = ['mc-connector', 'mc-layout', 'mc-player'];

/** Every property may also be written as text, as it is in an attribute. */
function typesOf({ text = 'string' } = {}) {
  const patterns = { number: /number(?!\[)/, boolean: /boolean/, array: /\[\]/, object: /Record|List/ };
  return ['string', ...Object.keys(patterns).filter((type) => patterns[type].test(text))];
}

function definitionOf({ tagName, description, attributes }, isOutermost = false) {
  const properties = attributes.map(({ fieldName, type, description }) => [
    fieldName,
    { description, type: typesOf(type) },
  ]);
  return {
    description,
    type: 'object',
    required: isOutermost ? ['version', 'kind'] : ['kind'],
    additionalProperties: false,
    properties: {
      ...(isOutermost && { $schema: { type: 'string' }, version: { const: 1 } }),
      kind: { const: tagName.slice(3) },
      ...Object.fromEntries(properties),
      scene: { $ref: '#/definitions/scene' },
      children: { $ref: '#/definitions/children' },
      attributes: { $ref: '#/definitions/attributes' },
    },
  };
}

/** The JSON Schema of a stored clip. */
export function schemaOf(tags) {
  const parts = tags.filter(({ tagName }) => !CONTENT.includes(tagName));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'motion-clip definition, version 1',
    oneOf: parts
      .filter(({ members }) => members.some(({ name }) => name === 'toJSON'))
      .map((tag) => definitionOf(tag, true)),
    definitions: {
      scene: {
        description:
          'Content as HTML. Each <mc-child></mc-child> stands for the next of the children; the rest follow at the end.',
        type: 'string',
      },
      children: { type: 'array', items: { oneOf: parts.map(({ tagName }) => ({ $ref: `#/definitions/${tagName}` })) } },
      attributes: {
        description: 'Ordinary HTML attributes, such as id and class.',
        type: 'object',
        additionalProperties: { type: 'string' },
      },
      ...Object.fromEntries(parts.map((tag) => [tag.tagName, definitionOf(tag)])),
    },
  };
}
