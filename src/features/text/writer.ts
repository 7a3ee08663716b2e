/** Shows other text in an element, through its own text nodes, so that its markup stays. */
import { adopt } from '../../core/scene/adopt.js';
import { textsIn } from './pieces.js';

const ATTRIBUTE = 'data-mc-typing';

/** An empty line keeps its height. */
const STYLE = `
  :where([${ATTRIBUTE}])::after { content: "\\200b" }
  :where([${ATTRIBUTE}=caret])::after { margin-inline: 0.04em -0.12em; border-inline-start: 0.08em solid }`;

const nodesOf = (target: Element): Text[] => textsIn(target).filter((node) => node instanceof Text);

/** The page's own text, for an element that shows another just now. */
const originals = new WeakMap<Element, string>();

export const textOf = (target: Element): string =>
  originals.get(target) ??
  nodesOf(target)
    .map(({ data }) => data)
    .join('');

/** With no text, the writer puts back what the page had. `keepsEnd` is for text that changes in its middle. */
export function textWriter(target: Element, keepsEnd = false): (text?: string, hasCaret?: boolean) => void {
  const slots = nodesOf(target).map((node) => ({ node, original: node.data, written: node.data }));
  const spare = new Text();
  return (text, hasCaret) => {
    // What the page has written since is the text to go back to.
    for (const slot of slots) if (slot.node.data !== slot.written) slot.original = slot.node.data;
    if (text === undefined) originals.delete(target);
    else originals.set(target, slots.map(({ original }) => original).join(''));
    // Nodes keep their own text for as long as the two agree, from either end. The first that differs takes what is left.
    let rest = text;
    const shares = slots.map(({ original }) => original);
    let [first, last] = [0, slots.length - 1];
    for (; first < last && rest?.startsWith(shares[first]); first++) rest = rest.slice(shares[first].length);
    for (; first < last && keepsEnd && rest?.endsWith(shares[last]); last--) rest = rest.slice(0, -shares[last].length);
    if (rest !== undefined && slots.length) {
      shares.fill('', first, last + 1)[first] = rest;
      rest = '';
    }
    slots.forEach((slot, index) => {
      if (slot.node.data !== shares[index]) slot.node.data = shares[index];
      slot.written = shares[index];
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
