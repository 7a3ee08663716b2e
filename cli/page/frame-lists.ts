import { writtenOn } from '../../src/core/definition/index.js';
import { countedAddresses, FRAMES_LIST } from '../../src/features/files/index.js';

/** With one of our own filters for a selector, or none, any numbered picture near the effect may be meant. */
function imagesOf(effect: Element, root: ParentNode): Element[] {
  const selector = writtenOn(effect, 'selector') ?? '';
  const isPlain = CSS.supports(`selector(${selector})`) && !selector.includes(':scope');
  const holder = effect.closest('mc-clip:not([scope])') ?? root;
  const trees = [holder, ...Array.from(holder.querySelectorAll('template'), ({ content }) => content)];
  return trees.flatMap((tree) => [...tree.querySelectorAll(isPlain ? selector : 'img')]);
}

/** An inlined picture has no name to count up from, so each image sequence gets the list of its addresses. */
export function listFrames(root: ParentNode): void {
  for (const effect of root.querySelectorAll('mc-effect:is([preset=frames i], [data-preset=frames i])')) {
    const count = Number(/count"?\s*:?\s*(\d+)/i.exec(writtenOn(effect, 'options') ?? '')?.[1]);
    if (!count) continue;
    for (const image of imagesOf(effect, root).filter((one) => !one.hasAttribute(FRAMES_LIST))) {
      const addresses = countedAddresses(image.getAttribute('src') ?? '', count);
      if (addresses)
        image.setAttribute(FRAMES_LIST, addresses.map((address) => address.replaceAll(' ', '%20')).join(' '));
    }
  }
}
