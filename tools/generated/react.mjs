// The React components of the tags, and their types.
import { camel, members } from './types.mjs';

/** `mc-timeupdate` is spelt as React spells it for a video. */
const propOf = (event) => `on${camel(event.replace(/^mc-/, '').replace('timeupdate', 'time-update'))}`;

function componentOf({ name, tagName, attributes, events = [] }) {
  const props = attributes.flatMap((attribute) => [
    [attribute.fieldName, attribute.name],
    [attribute.name, attribute.name],
  ]);
  const listeners = events.map((event) => [propOf(event.name), event.name]);
  const args = [name, tagName, Object.fromEntries(props), Object.fromEntries(listeners)];
  return `export const ${name} = /* @__PURE__ */ componentFor(${args.map((arg) => JSON.stringify(arg)).join(', ')});`;
}

export const componentsOf = (tags) =>
  [
    "import '../lib/for-bundlers/elements/index.js';",
    "import { componentFor } from '../lib/frameworks/react.js';",
    ...tags.map(componentOf),
    '',
  ].join('\n');

/** Bundlers that know nothing of server components warn of the directive, so only those that do get this file. */
export const clientEntryOf = (tags) =>
  `'use client';\nexport { ${tags.map(({ name }) => name).join(', ')} } from './react.js';\n`;

function typeOf(tag) {
  const { name, description, events = [] } = tag;
  const listeners = events.map(
    (event) =>
      `  /** ${event.description} */\n  ${propOf(event.name)}?: ((event: GlobalEventHandlersEventMap['${event.name}']) => void) | undefined;`,
  );
  const time = tag.members.some((member) => member.name === 'currentTime')
    ? ['  /** Goes to this time whenever it changes. */\n  currentTime?: number | string | undefined;']
    : [];
  return `interface ${name}Own {\n${[members(tag), ...listeners, ...time].join('\n')}\n}

/** ${description} */
export const ${name}: ForwardRefExoticComponent<${name}Own & Omit<HTMLAttributes<Tags.${name}>, keyof ${name}Own> & RefAttributes<Tags.${name}>>;`;
}

export const componentTypesOf = (tags) =>
  ["import type { ForwardRefExoticComponent, RefAttributes } from 'react';", ...tags.map(typeOf), 'export {};\n'].join(
    '\n\n',
  );
