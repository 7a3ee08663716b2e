/** Bare text cannot be moved, so boxes of ours show it. Each text node stays in its place, emptied, where a framework can still change or remove it. */
import { borrowText, isA, returnText } from '../../core/scene/index.js';

export const RUN = 'motion-item';

const isWords = (node: Node): node is Text => isA(node, Text) && /[^ \t\n\r\f]/.test(node.data);

/** Whether there is text among the children, which makes them one sentence. */
export const isSentence = (target: Element): boolean => [...target.childNodes].some(isWords);

/**
 * Returns the way back, which keeps whatever the page has written since.
 * @param byWord Gives each word a box, so that lines break as they did around the elements in the sentence.
 */
export function boxText(target: Element, byWord: boolean): () => void {
  const home = target.ownerDocument;
  const undos = [...target.childNodes].filter(isWords).map((node) => {
    const text = node.data;
    // Spaces need not move, and would collapse at the edge of a box.
    const parts = text.split(byWord ? /([ \t\n\r\f]+)/ : /(^[ \t\n\r\f]+|(?<![ \t\n\r\f])[ \t\n\r\f]+$)/);
    const standIns = parts.filter(Boolean).map((part) => {
      const words = home.createTextNode(part);
      return isWords(words) ? Object.assign(home.createElement(RUN), { textContent: part }) : words;
    });
    borrowText(node, '');
    node.after(...standIns);
    return () => {
      returnText(node, text);
      for (const standIn of standIns) standIn.remove();
    };
  });
  return () => undos.forEach((undo) => undo());
}
