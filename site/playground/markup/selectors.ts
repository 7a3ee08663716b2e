/** Selectors as a person would write them. */
import { TAG_INDEX } from '../messages.js';
import type { Markup, Tag } from './markup.js';

/** A name that needs no escaping, unlike Tailwind's `md:w-1/2`. */
const PLAIN = /^[a-z_][\w-]*$/i;

function find(root: ParentNode, index: number): Element | undefined {
  const inner = (): (Element | undefined)[] =>
    [...root.querySelectorAll('template')].map(({ content }) => find(content, index));
  return root.querySelector(`[${TAG_INDEX}="${index}"]`) ?? inner().find(Boolean);
}

/** By its id, its classes and its tag, the best first. */
const namesOf = ({ id, classList, localName }: Element): string[] => [
  ...(PLAIN.test(id) ? [`#${id}`] : []),
  ...[...classList].filter((name) => PLAIN.test(name)).map((name) => `.${name}`),
  localName,
];

function placeOf(element: Element): string {
  const place = [...element.parentNode!.children].indexOf(element) + 1;
  if (place === 1) return ':first-child';
  return element.nextElementSibling ? `:nth-child(${place})` : ':last-child';
}

function ownSelector(element: Element, scene: ParentNode): string {
  const isOwn = (selector: string): boolean =>
    scene.querySelectorAll(selector).length === 1 && element.matches(selector);
  const names = namesOf(element);
  const placed = names[0] + placeOf(element);
  const parent = element.parentElement === scene ? null : element.parentElement;
  const nearby = parent ? namesOf(parent).flatMap((outer) => names.map((name) => `${outer} ${name}`)) : [];
  const simple = [...names, ...nearby, placed].find(isOwn);
  if (simple) return simple;
  if (!parent) return `:scope > ${placed}`;
  const outer = ownSelector(parent, scene);
  return [...names, placed].map((name) => `${outer} ${name}`).find(isOwn) ?? `${outer} > ${placed}`;
}

/** The selector that picks an element alone in its clip, and then those that pick it with its like. */
export function selectorsFor(markup: Markup, tag: Tag): string[] {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: markup.annotated });
  const element = find(content, tag.index);
  if (!element) return [tag.name];
  const scene = element.parentElement?.closest('mc-clip') ?? (element.getRootNode() as DocumentFragment);
  return [...new Set([ownSelector(element, scene), ...namesOf(element)])];
}

/** A class that the markup does not use yet. */
export function freeClass({ text }: Markup, name: string): string {
  const isTaken = (one: string): boolean => new RegExp(`(class=["'][^"']*|\\.)(?<![\\w-])${one}(?![\\w-])`).test(text);
  for (let count = 1; ; count++)
    if (!isTaken(count > 1 ? `${name}-${count}` : name)) return count > 1 ? `${name}-${count}` : name;
}
