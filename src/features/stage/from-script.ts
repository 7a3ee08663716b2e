/** What script knows of a clip that its tag cannot say. */

/** Why its parameters break its rules. */
export const faultsFromScript = new WeakMap<Element, unknown>();

/** The selector of the place in its parent's scene where an inner clip is shown. */
export const places = new WeakMap<Element, string>();

/** Shows each child that has a place there. It stays a child of the clip, and is slotted through both shadow roots. */
export function placeChildren(host: Element, scene: ShadowRoot): void {
  scene.host.replaceChildren();
  for (const [index, child] of [...host.children].entries()) {
    const place = places.has(child) && scene.querySelector(places.get(child)!);
    if (!place) continue;
    const name = (child.slot = `place-${index}`);
    const slot = (properties: object): HTMLSlotElement =>
      Object.assign(document.createElement('slot'), { name }, properties);
    scene.host.append(slot({ slot: name }));
    if (!place.querySelector(`slot[name=${name}]`)) place.append(slot({}));
  }
}
