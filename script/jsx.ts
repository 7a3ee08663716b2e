import { kebabCase } from '../src/core/problems/index.js';

const VOID_TAGS = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));

const RENAMED: Record<string, string> = { className: 'class', htmlFor: 'for' };

const isShown = (value: unknown): boolean => value != null && value !== false;

function attribute([name, value]: [string, unknown]): string {
  const declarations = (style: object): string =>
    Object.entries(style)
      .map(([property, setting]) => `${property.startsWith('--') ? property : kebabCase(property)}:${setting}`)
      .join(';');
  const text = name === 'style' && typeof value === 'object' ? declarations(value!) : value === true ? '' : `${value}`;
  return ` ${Object.hasOwn(RENAMED, name) ? RENAMED[name] : name}="${text.replaceAll('"', '&quot;')}"`;
}

/** The JSX factory of plugins that write their `html` that way. It gives HTML as text, so a child that is text is HTML too. */
export function JSX(
  tag: string | ((props: Record<string, unknown>) => string),
  props: Record<string, unknown> | null,
  ...children: unknown[]
): string {
  const content = children.flat(Infinity).filter(isShown).join('');
  if (typeof tag === 'function') return tag({ ...props, children: content });
  const attributes = Object.entries(props ?? {}).filter(([, value]) => isShown(value));
  return `<${tag}${attributes.map(attribute).join('')}>${VOID_TAGS.has(tag) ? '' : `${content}</${tag}>`}`;
}
