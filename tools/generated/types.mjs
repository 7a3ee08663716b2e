/** What a template may give an attribute or its property. */
function typeOf({ name, type: { text = 'string' } = {} }) {
  if (name === 'params') return 'string | Record<string, unknown>';
  return text === 'number'
    ? 'string | number'
    : text === 'boolean'
      ? 'boolean | "" | "true" | "false"'
      : text.replace(/ \| undefined/, '');
}

export const members = ({ attributes }) =>
  attributes
    .flatMap((attribute) =>
      [...new Set([attribute.name, attribute.fieldName])].map(
        (name) => `  /** ${attribute.description} */\n  '${name}'?: ${typeOf(attribute)} | undefined;`,
      ),
    )
    .join('\n');

const listeners = ({ events = [] }, spell) =>
  events.map(({ name }) => `  '${spell(name)}'?: (event: GlobalEventHandlersEventMap['${name}']) => void;`).join('\n');

const GATE = `  /** While it is there, the tag does not start, and changes nothing on the page. */\n  'defer-hydration'?: boolean | '' | null | undefined;`;

function declarations(tags, spell, imports, frame) {
  const interfaces = tags.map(
    (tag) => `interface ${tag.name}Props {\n${members(tag)}\n${GATE}\n${listeners(tag, spell)}\n}`,
  );
  return [`import type * as Tags from '../lib/elements/index.js';\n${imports}`, ...interfaces, frame].join('\n\n');
}

const each = (tags, type) =>
  tags
    .map((tag) => `/** ${tag.description} */\n'${tag.tagName}': ${type(`${tag.name}Props`, `Tags.${tag.name}`)};`)
    .join('\n');

export const camel = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

export const typesOf = (tags) => ({
  react: declarations(
    tags,
    (name) => `on${name}`,
    "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    `declare module 'react' {\nnamespace JSX {\ninterface IntrinsicElements {\n${each(tags, (props, element) => `${props} & DetailedHTMLProps<HTMLAttributes<${element}>, ${element}>`)}\n}\n}\n}\n`,
  ),
  vue: declarations(
    tags,
    (name) => `on${camel(name)}`,
    "import type { HTMLAttributes, PublicProps } from 'vue';",
    `declare module 'vue' {\ninterface GlobalComponents {\n${each(tags, (props, element) => `new () => ${element} & { $props: ${props} & HTMLAttributes & PublicProps }`)}\n}\n}\n`,
  ),
  svelte: declarations(
    tags,
    (name) => `on${name}`,
    "import type { HTMLAttributes } from 'svelte/elements';",
    `declare module 'svelte/elements' {\ninterface SvelteHTMLElements {\n${each(tags, (props, element) => `${props} & HTMLAttributes<${element}>`)}\n}\n}\n`,
  ),
});

/** VS Code's format for HTML completion. */
export const editorDataOf = (tags) => ({
  version: 1.1,
  tags: tags.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map(({ name, description, type }) => ({
      name,
      description,
      ...(type?.text === 'boolean' && name !== 'keep' && { valueSet: 'v' }),
    })),
  })),
});
