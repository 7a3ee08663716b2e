/**
 * What a tag may touch. A site puts `data-mc-confine` on a container to keep the tags in it from the rest of the page.
 * Where it can add no container, it marks each element of a post with `data-mc-owner`.
 */
import { fault, type Fault } from '../problems/index.js';
import { adopt } from './adopt.js';
import { ancestors } from './ancestors.js';

export const CONFINE = 'data-mc-confine';

const OWNER = 'data-mc-owner';

/** Elements whose text is code, or whose attributes load or redirect. */
const CODE = /^(script|style|link|meta|base|template|noscript)$/;

export const confines = (node: Node): boolean => !!(node as Partial<Element>).hasAttribute?.(CONFINE);

const isStray = (node: Node): boolean => (node as Partial<Element>).getAttribute?.(CONFINE) === 'stray';

/** The nearest container that confines a tag. */
export function containerOf(tag: Node): Element | undefined {
  if (isStray(tag)) return tag as Element;

  for (const ancestor of ancestors(tag)) if (confines(ancestor)) return ancestor as Element;
}

/** The elements at and around a node that carry a mark, nearest first. */
const markedAround = (node: Node): Element[] =>
  [node, ...ancestors(node)].filter((each): each is Element => !!(each as Partial<Element>).hasAttribute?.(OWNER));

const ownerOf = (node: Node): string | null | undefined => markedAround(node)[0]?.getAttribute(OWNER);

/** Whether an element is at the top of a post, so that no tag around it may take it for a part. */
export const beginsPost = (element: Element): boolean =>
  element.hasAttribute(OWNER) && ownerOf(element.parentNode!) !== ownerOf(element);

/** The outermost element at or around a tag that has the tag's mark. */
function topOfPost(tag: Node): Element | undefined {
  const marked = markedAround(tag);
  return marked.findLast((element) => element.getAttribute(OWNER) === marked[0].getAttribute(OWNER));
}

/** The ancestors that a tag may belong to: those up to its container, and with a mark, those of its own post. */
export function* ancestorsInReach(tag: Node): Generator<Node> {
  const top = topOfPost(tag);
  if (isStray(tag) || top === tag) return;
  for (const ancestor of ancestors(tag)) {
    yield ancestor;
    if (confines(ancestor) || ancestor === top) return;
  }
}

/**
 * A marked tag's container is the element that its post begins in. If misnested markup has carried the tag out of
 * that, or the mark has no name, it is the outermost marked element around the tag.
 */
function makeContainer(tag: Node): void {
  const top = topOfPost(tag);
  if (!top) return;
  const owner = top.getAttribute(OWNER);
  const home =
    owner && (top.getRootNode() as ParentNode).querySelector(`[${OWNER}="${CSS.escape(owner)}"]`)?.parentElement;
  if (!home || !home.contains(top)) top.setAttribute(CONFINE, 'stray');
  else if (!confines(home)) home.setAttribute(CONFINE, 'post');
}

/** A post's container is the site's own element, so it is cut off in a way that leaves its layout alone. */
const CONTAINMENT = `:where([${CONFINE}]:not([${CONFINE}=post])){contain:paint}:where([${CONFINE}=post]){clip-path:inset(-6px)}
[${CONFINE}=stray]{contain:paint!important;display:block!important}`;

/** Has a tag's container cut off all that is drawn outside it, whatever its `position`. A rule of the site's overrides this. */
export function contain(tag: Element): void {
  makeContainer(tag);
  const container = containerOf(tag);
  if (container) adopt(container.getRootNode() as Document, CONTAINMENT);
}

/** Gives, for each element, why a tag must leave it alone, if it must. All that a tag changes, keeps, marks or controls passes here. */
export function guardOf(tag: Element): (target: Element) => Fault | undefined {
  const container = containerOf(tag);
  const owner = container && ownerOf(tag);
  return (target) => {
    if (CODE.test(target.localName)) return fault('codeTarget', target);
    // An entity's stand-in is on no page, and no selector finds the root, which only a sheet's `scroll` moves.
    if (!container || !target.isConnected || target === target.ownerDocument.scrollingElement) return;
    // A clip with a shadow root shows its scene inside itself.
    const { host } = target.getRootNode() as ShadowRoot;
    if (owner != null && (ownerOf(target) ?? (host && ownerOf(host))) !== owner) return fault('confined', target);
    for (const ancestor of ancestors(target)) if (ancestor === container) return;
    return host && container.contains(host) ? undefined : fault('confined', target);
  };
}

/** The elements that a tag may touch. `complain` is told why it must leave the first of the others alone. */
export function permitted<Found extends Element>(
  tag: Element,
  elements: Found[],
  complain?: (error: Fault) => void,
): Found[] {
  const objections = elements.map(guardOf(tag));
  const first = objections.find(Boolean);
  if (first) complain?.(first);
  return first ? elements.filter((_, index) => !objections[index]) : elements;
}
