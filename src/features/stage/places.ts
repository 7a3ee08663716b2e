/** An inner clip from script is on its parent's timeline, but shows at a place in that parent's scene. */
import type { Complain } from '../../core/problems/index.js';
import { parseSelector } from '../../core/scene/index.js';
import { addTo } from '../../core/values/index.js';
import { fault } from './messages.js';

/** Holds the selector of that place. It is an attribute so that it is exported. */
export const PLACE = 'data-mc-place';

const CLIPS = 'mc-clip, mc-geom-board';

/** A tag itself, or the clips in a group. */
function clipsIn(tag: Element): HTMLElement[] {
  if (tag.localName !== 'mc-group') return tag.matches(CLIPS) ? [tag as HTMLElement] : [];
  return [...tag.children].flatMap(clipsIn);
}

/** A group can only move as a whole. */
function placeOf(tag: Element, scene: ParentNode, complain: Complain): Element | undefined {
  const [selector, other] = new Set(clipsIn(tag).flatMap((clip) => clip.getAttribute(PLACE) ?? []));
  if (!selector) return;
  try {
    const place = scene.querySelector(parseSelector(selector));
    if (!place || tag.contains(place)) throw fault('noPlace', selector);
    if (other) complain(fault('twoPlaces', selector, other));
    return place;
  } catch (error) {
    complain(error);
  }
}

function byPlace(parent: ParentNode, scene: ParentNode, complain: Complain): Map<Element, Element[]> {
  const tags = new Map<Element, Element[]>();
  for (const tag of parent.children) {
    const place = placeOf(tag, scene, complain);
    if (place) addTo(tags, place, tag);
  }
  return tags;
}

/** Clips that share a place lie over one another, as they take turns in it. */
function layOut(holder: HTMLElement, tags: Element[]): void {
  const clips = tags.flatMap(clipsIn);
  holder.style.cssText =
    clips.length > 1
      ? 'display: grid; grid-template: 100% / 100%; align-items: start; height: 100%'
      : 'display: contents';
  if (clips.length > 1) for (const clip of clips) clip.style.gridArea = '1 / 1';
}

/** Each child stays a child of the clip, and is slotted through both shadow roots. */
export function placeChildren(host: Element, scene: ShadowRoot, complain: Complain): void {
  scene.host.replaceChildren();
  for (const slot of scene.querySelectorAll('slot[name^=place-]')) slot.remove();
  for (const [index, [place, tags]] of [...byPlace(host, scene, complain)].entries()) {
    const name = `place-${index}`;
    for (const tag of tags) if (tag.slot !== name) tag.slot = name;
    scene.host.append(Object.assign(document.createElement('slot'), { name, slot: name }));
    layOut(place.appendChild(Object.assign(document.createElement('slot'), { name })), tags);
  }
}

/** A stored clip has its timeline inside its scene, so there the tags simply move. */
export function moveToPlaces(scene: DocumentFragment, complain: Complain): void {
  for (const [place, tags] of byPlace(scene, scene, complain)) {
    const holder = place.appendChild(scene.ownerDocument.createElement('div'));
    holder.append(...tags);
    layOut(holder, tags);
  }
}
