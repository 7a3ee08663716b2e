/** Selectors as a person would write them. */
import type { Markup, Tag } from './markup.js';
import type { Tree } from './tree.js';

/** Says what a selector picks, in the place where it is to be written. */
export type Picker = (selector: string) => Element[];

/** A name that needs no escaping, unlike Tailwind's `md:w-1/2`. */
const PLAIN = /^[a-z_][\w-]*$/i;

/** By its id, its classes and its tag, the best first. */
export const namesOf = ({ id, classList, localName }: Element): string[] => [
  ...(PLAIN.test(id) ? [`#${id}`] : []),
  ...[...classList].filter((name) => PLAIN.test(name)).map((name) => `.${name}`),
  localName,
];

const outerOf = ({ parentElement }: Element, scene: Element): Element[] =>
  !parentElement || parentElement === scene ? [] : [parentElement, ...outerOf(parentElement, scene)];

/** Its own names, and then each of them inside something around it, the nearest first. */
function namesWithin(element: Element, scene: Element): string[] {
  const own = namesOf(element);
  const outer = outerOf(element, scene).flatMap(namesOf);
  return [...own, ...outer.flatMap((around) => own.map((name) => `${around} ${name}`))];
}

function placeOf(element: Element, scene: Element): string {
  const place = [...element.parentNode!.children].indexOf(element) + 1;
  if (place === 1) return ':first-child';
  // A clip's last child is so only until an effect is written after it.
  return element.nextElementSibling || element.parentNode === scene ? `:nth-child(${place})` : ':last-child';
}

export const picksJust =
  (pick: Picker, elements: Element[]) =>
  (selector: string): boolean => {
    const picked = pick(selector);
    return picked.length === elements.length && elements.every((element) => picked.includes(element));
  };

function byPlace(element: Element, scene: Element, pick: Picker): string {
  const isOwn = picksJust(pick, [element]);
  const names = namesOf(element);
  const placed = names[0] + placeOf(element, scene);
  const simple = [...namesWithin(element, scene), placed].find(isOwn);
  if (simple) return simple;
  const [parent] = outerOf(element, scene);
  if (!parent) return `:scope > ${placed}`;
  const outer = byPlace(parent, scene, pick);
  return [...names, placed].map((name) => `${outer} ${name}`).find(isOwn) ?? `${outer} > ${placed}`;
}

/** A selector for just these elements. Outside a clip, places change with the page around the markup, so they get a class. */
export function selectorFor(tree: Tree, elements: Element[], roots: Element[], pick: Picker): string {
  const sceneOf = (element: Element): Element => roots.find((root) => root.contains(element)) ?? tree.page;
  const named = namesWithin(elements[0], sceneOf(elements[0])).find(picksJust(pick, elements));
  if (named) return named;
  if (sceneOf(elements[0]) !== tree.page)
    return elements.map((element) => byPlace(element, sceneOf(element), pick)).join(', ');
  const name = freeName('part', (one) => isTaken(tree.markup, one) || !!tree.page.querySelector(`.${one}`));
  for (const element of elements) tree.giveClass(element, name);
  return `.${name}`;
}

/** Picks a tag alone, in its clip or else on the page. */
export function ownSelector(tree: Tree, tag: Tag): string {
  const element = tree.elementOf(tag);
  if (!element) return tag.name;
  const scene = tree.sceneAround(element);
  return selectorFor(tree, [element], [scene], (selector) => tree.picked([scene], selector, scene === tree.page));
}

/** Whether the markup has a name as a class or an id, on a tag or in a selector. */
export function isTaken({ text }: Markup, name: string): boolean {
  const literal = name.replace(/[^\w-]/g, '\\$&');
  return new RegExp(`(\\b(class|id)=(["'][^"']*)?|[.#])(?<![\\w-])${literal}(?![\\w-])`).test(text);
}

/** That name, or else it with the lowest number that makes it free. */
export function freeName(name: string, isUsed: (name: string) => boolean): string {
  for (let count = 1; ; count++) {
    const numbered = count > 1 ? `${name}-${count}` : name;
    if (!isUsed(numbered)) return numbered;
  }
}
