import type { Stored } from '../src/core/definition/index.js';
import { undisturbed } from '../src/core/renderer/index.js';
import { repairCopies } from '../src/core/scene/index.js';
import { isPart, written, type MotionElement } from './base.js';

/** A tag and all that it holds, as plain data. The scene is as the author wrote it, whatever the time. */
export function store(element: MotionElement, isOutermost = true): Stored {
  const stored = JSON.parse(JSON.stringify(element[written]())) as Stored;
  const known = (element.constructor as typeof MotionElement).observedAttributes;
  // In this document nothing loads and no tag upgrades.
  const inert = document.createElement('template').content.ownerDocument;
  const scene = inert.createElement('div');
  const copy = (from: Node, to: Node): void => {
    for (const node of from.childNodes) {
      if (isPart(node)) {
        (stored.children ??= []).push(store(node, false));
        to.appendChild(inert.createElement('mc-child'));
      } else if (node.hasChildNodes()) copy(node, to.appendChild(inert.importNode(node)));
      else to.appendChild(inert.importNode(node, true));
    }
  };
  if (isOutermost)
    undisturbed(
      [...element.querySelectorAll('*')].map((target) => ({ target })),
      () => copy(element, scene),
    );
  else {
    copy(element, scene);
    for (const { name, value } of element.attributes)
      if (!known.includes(name)) (stored.attributes ??= {})[name] = value;
  }
  repairCopies(scene);
  for (let last; (last = scene.lastChild) && (last.nodeName === 'MC-CHILD' || last.nodeValue?.trim() === '');)
    last.remove();
  if (scene.lastChild) stored.scene = scene.innerHTML;
  return stored;
}
