/** What a tag may touch. A site puts `data-mc-confine` on a container to keep the tags in it from the rest of the page. */
import { fault, type Fault } from '../problems/fault.js';
import { adopt } from './adopt.js';
import { ancestors } from './ancestors.js';

export const CONFINE = 'data-mc-confine';

/** Elements whose text is code, or whose attributes load or redirect. */
const CODE = /^(script|style|link|meta|base|template|noscript)$/;

export const confines = (node: Node): boolean => !!(node as Partial<Element>).hasAttribute?.(CONFINE);

/** The nearest container that confines a tag. */
export function containerOf(tag: Node): Element | undefined {
  for (const ancestor of ancestors(tag)) if (confines(ancestor)) return ancestor as Element;
}

/** The ancestors that a tag may belong to: those up to its container. */
export function* ancestorsInReach(tag: Node): Generator<Node> {
  for (const ancestor of ancestors(tag)) {
    yield ancestor;
    if (confines(ancestor)) return;
  }
}

/** Has a tag's container cut off all that is drawn outside it, whatever its `position`. Any rule of the site's overrides this. */
export function contain(tag: Node): void {
  const container = containerOf(tag);
  if (container) adopt(container.getRootNode() as Document, `:where([${CONFINE}]){contain:paint}`);
}

/** Gives, for each target, why a tag must leave it alone, if it must. Every effect passes here. */
export function guardOf(tag: Element): (target: Element) => Fault | undefined {
  const container = containerOf(tag);
  return (target) => {
    if (CODE.test(target.localName)) return fault('codeTarget', target);
    // An entity's stand-in is on no page, and no selector finds the root, which only a sheet's `scroll` moves.
    if (!container || !target.isConnected || target === target.ownerDocument.scrollingElement) return;
    for (const ancestor of ancestors(target)) if (ancestor === container) return;
    // A clip with a shadow root shows its scene inside itself.
    const { host } = target.getRootNode() as ShadowRoot;
    return host && container.contains(host) ? undefined : fault('confined', target);
  };
}
