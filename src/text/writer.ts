/** Shows other text in an element, through its own text nodes, so that its markup stays. */
import { adopt } from '../scene/adopt.js';
import { textsIn } from './pieces.js';

const ATTRIBUTE = 'data-mc-typing';

/** An empty line keeps its height. */
const STYLE = `
  :where([${ATTRIBUTE}])::after { content: "\\200b" }
  :where([${ATTRIBUTE}=caret])::after { margin-inline: 0.04em -0.12em; border-inline-start: 0.08em solid }`;

const nodesOf = (target: Element): Text[] => textsIn(target).filter((node) => node instanceof Text);

export const textOf = (target: Element): string =>
  nodesOf(target)
    .map(({ data }) => data)
    .join('');

/** With no text, the writer puts back what the page had. */
export function textWriter(target: Element): (text?: string, hasCaret?: boolean) => void {
  const slots = nodesOf(target).map((node) => ({ node, original: node.data, written: node.data }));
  const spare = new Text();
  return (text, hasCaret) => {
    // What the page has written since is the text to go back to.
    for (const slot of slots) if (slot.node.data !== slot.written) slot.original = slot.node.data;
    let rest = text;
    slots.forEach((slot, index) => {
      // Each node keeps its own text for as long as the two agree. The first that differs takes all that is left.
      const share =
        rest === undefined || (rest.startsWith(slot.original) && index < slots.length - 1) ? slot.original : rest;
      rest = rest?.slice(share.length);
      if (slot.node.data !== share) slot.node.data = share;
      slot.written = share;
    });
    spare.data = rest ?? '';
    if (!rest) spare.remove();
    else if (!spare.parentNode) target.append(spare);
    const mark = hasCaret ? 'caret' : text?.trim() === '' ? '' : null;
    if (mark === null) return target.removeAttribute(ATTRIBUTE);
    adopt(target.getRootNode() as Document, STYLE);
    if (target.getAttribute(ATTRIBUTE) !== mark) target.setAttribute(ATTRIBUTE, mark);
  };
}
