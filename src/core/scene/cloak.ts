import { unwatched } from './watch.js';

/** `motion-clip.css` hides an element for as long as it has this attribute, and two seconds at most. */
export const CLOAK = 'data-mc-cloak';

export function uncloak(element: Element): void {
  if (element.hasAttribute(CLOAK)) unwatched(() => element.removeAttribute(CLOAK));
}
