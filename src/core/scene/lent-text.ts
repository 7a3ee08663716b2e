/**
 * The page's text nodes stay in their places while we show other text in them, or none. The page may still write to
 * one, and comparing would miss a write of the very text that it shows, such as the empty one.
 */

const rewritten = new WeakSet<Node>();
let observer: MutationObserver | undefined;

const note = (records: MutationRecord[]): void => records.forEach(({ target }) => rewritten.add(target));

/** Shows some text in one of the page's nodes. */
export function borrowText(node: Text, text: string): void {
  if (node.data !== text) node.data = text;
  observer ??= new MutationObserver(note);
  note(observer.takeRecords());
  rewritten.delete(node);
  observer.observe(node, { characterData: true });
}

/** Whether the page has left a node alone since we last wrote to it. */
export function isStillBorrowed(node: Text): boolean {
  note(observer?.takeRecords() ?? []);
  return !rewritten.has(node);
}

/** Gives a node its own text back, unless the page has written to it since. */
export function returnText(node: Text, text: string): void {
  if (isStillBorrowed(node) && node.data !== text) node.data = text;
}
