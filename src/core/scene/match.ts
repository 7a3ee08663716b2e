/** Plain CSS selectors, kept within a scene. */
import { fault } from '../problems/index.js';
import { clean, memoize, split } from '../values/index.js';
import { CONFINE } from './confinement.js';
import { isA } from './realms.js';

/** Elements that hold a scene of their own. Selectors can pick them, but never look inside. */
export const sceneHosts = new WeakSet<Node>();

/** Elements that describe a timeline. They are never targets. */
export const timelineElements = new WeakSet<Node>();

/** Elements that only show others again, as a marquee's copies do, each with its original. No selector picks them. */
export const copiedFrom = new WeakMap<Node, Node>();

/** Whether an element is something that a reader could see move. */
export function isContent(element: Element): boolean {
  return (
    !timelineElements.has(element) &&
    !copiedFrom.has(element) &&
    !/^(script|style|link|template)$/.test(element.localName)
  );
}

/** Checks a selector, and anchors one that starts with a combinator, like `> li`. */
export const parseSelector = memoize((written): string => {
  const selector = split(clean(written), ',')
    .map((part) => part.replace(/^>/, ':scope >'))
    .join();
  try {
    new DocumentFragment().querySelector(selector);
  } catch {
    throw fault('badSelector');
  }
  return selector;
});

export function isInScene(element: Element, root: ParentNode): boolean {
  for (let parent = element.parentNode; parent !== root; parent = parent!.parentNode) {
    if (sceneHosts.has(parent!)) return false;
  }
  return isContent(element);
}

function matchesIn(root: ParentNode, selector: string): Element[] {
  const isShadow = isA(root, ShadowRoot);
  if (selector === ':scope') return [isShadow ? root.host : (root as Element)];
  // A shadow root is not an element, so `:scope` cannot name it.
  const matches = root.querySelectorAll(isShadow ? selector.replaceAll(':scope', ':host') : selector);
  return [...matches].filter((element) => isInScene(element, root));
}

/** The elements under `roots` that match, once each. `:scope` picks the roots themselves. */
export function match(roots: ParentNode[], selector: string): Element[] {
  const checked = parseSelector(selector);
  return [...new Set(roots.flatMap((root) => matchesIn(root, checked)))];
}

/** All that a tag may reach outside its clip: its document or shadow root, or the container that a site confines it to. */
export const pageOf = (element: Element): ParentNode =>
  element.closest(`[${CONFINE}]`) ?? (element.getRootNode() as ParentNode);

/** At the end of a selector, or of one in a list. */
export const PSEUDO_ELEMENT = /::?(before|after|backdrop)(?= *(,|$))/gi;

export const withoutPseudoElements = (selector: string): string =>
  selector.replace(PSEUDO_ELEMENT, (_, _name, _end, at: number) => (/[ >+~]/.test(selector[at - 1] ?? '') ? '*' : ''));
