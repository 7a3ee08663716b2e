import { isA } from '../../../core/scene/index.js';
import { writeAttribute } from './render.js';

const isAlike = (live: Node, wanted: Node): boolean =>
  live.nodeName === wanted.nodeName &&
  (!isA(wanted, HTMLTemplateElement) || wanted.innerHTML === (live as Element).innerHTML);

function patchNode(live: Node, wanted: Node): void {
  if (!(isA(live, Element) && isA(wanted, Element))) {
    if (live.nodeValue !== wanted.nodeValue) live.nodeValue = wanted.nodeValue;
    return;
  }
  for (const name of live.getAttributeNames()) if (!wanted.hasAttribute(name)) live.removeAttribute(name);
  for (const attribute of wanted.attributes) {
    if (live.getAttribute(attribute.name) !== attribute.value) writeAttribute(live, attribute, attribute.value);
  }
  patch(live, wanted);
}

/**
 * Makes the children of `live` like those of `wanted`. Nodes that match from either end stay, so that
 * focus, playing media and triggers survive a change of parameters.
 */
export function patch(live: ParentNode, wanted: ParentNode): void {
  const olds = [...live.childNodes];
  const news = [...wanted.childNodes];
  const shared = Math.min(olds.length, news.length);
  let head = 0;
  let tail = 0;
  while (head < shared && isAlike(olds[head], news[head])) head++;
  while (head + tail < shared && isAlike(olds.at(-1 - tail)!, news.at(-1 - tail)!)) tail++;
  for (let index = 0; index < head; index++) patchNode(olds[index], news[index]);
  for (let index = 1; index <= tail; index++) patchNode(olds.at(-index)!, news.at(-index)!);
  for (const old of olds.slice(head, olds.length - tail)) old.remove();
  for (const added of news.slice(head, news.length - tail))
    live.insertBefore(document.importNode(added, true), olds[olds.length - tail] ?? null);
}
