import { ancestors } from './ancestors.js';
import { laidOutAt } from './boxes.js';
import { writeWhenOpen } from './gate.js';

/** `motion-clip.css` hides an element for as long as it has this attribute, and two seconds at most. */
export const CLOAK = 'data-mc-cloak';

/** The stylesheet's animation has this name, and one that stands in for it has this id. */
export const PENDING = 'mc-pending';

export const isCloak = (animation: Animation): boolean =>
  [animation.id, (animation as CSSAnimation).animationName].includes(PENDING);

export function uncloak(element: Element): void {
  writeWhenOpen(element, () => element.removeAttribute(CLOAK));
  if (element.hasAttribute(CLOAK)) for (const cloak of element.getAnimations().filter(isCloak)) cloak.cancel();
}

/** For each element whose cloak gave up, how far down the page the reader could see then. */
const seenDownTo = new WeakMap<Node, number>();

/** Elements whose one entrance has been skipped. */
const spent = new WeakSet<Element>();

/** Most pages never have one. */
let hasAnyGivenUp = false;

export const hasCloakGivenUp = (): boolean => hasAnyGivenUp;

export function noteCloakGaveUp(element: Element): void {
  hasAnyGivenUp = true;
  seenDownTo.set(element, scrollY + innerHeight);
}

/** Whether the reader has seen an element with no script, so that an entrance would hide it again. */
export function wasSeen(element: Element): boolean {
  if (!hasAnyGivenUp || spent.has(element)) return false;
  const limit = [element, ...ancestors(element)].map((node) => seenDownTo.get(node)).find(Boolean);
  return !!limit && element.checkVisibility() && laidOutAt(element, false) < limit;
}

/** Whether the reader has seen any of some elements. It says so only once, so that their entrance can be played later. */
export function spendSeen(targets: Element[]): boolean {
  const seen = targets.filter(wasSeen);
  for (const target of seen) spent.add(target);
  return seen.length > 0;
}
