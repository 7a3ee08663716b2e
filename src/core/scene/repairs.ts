/**
 * A copy of the page, by `cloneNode` or `innerHTML`, has what script had drawn and nothing to undo it. So whatever writes
 * to the DOM leaves a sign, and says here how to put a copy back as the author wrote it.
 */
import { ExtensionPoint, type ByName } from '../extension/index.js';
import { isA } from './realms.js';
import { unwatched, watch } from './watch.js';

interface Repair {
  selector: string;
  /** Whether the element is the very one that was written to, and not a copy. */
  isOriginal(element: Element): boolean;
  undo(copy: Element): void;
}

/** Each is named for the sign that it looks for. */
export const repairs = new ExtensionPoint<ByName<Repair>>();

/** Puts back the copies at or under `root`. */
export function repairCopies(root: Element): void {
  for (const { selector, isOriginal, undo } of repairs.all) {
    const found = [...(root.matches(selector) ? [root] : []), ...root.querySelectorAll(selector)];
    for (const copy of found.filter((element) => !isOriginal(element))) unwatched(() => undo(copy));
  }
}

function repairAdded(records: MutationRecord[]): void {
  for (const { addedNodes } of records) for (const node of addedNodes) if (isA(node, Element)) repairCopies(node);
}

const watchedTrees = new WeakSet<Node>();

/** Call this on writing to an element. From then on, copies that join its tree are put back, whether or not they are targets. */
export function expectCopies(element: Node): void {
  const tree = element.getRootNode();
  if (watchedTrees.has(tree)) return;
  watchedTrees.add(tree);
  watch(tree, repairAdded, new AbortController().signal);
}
