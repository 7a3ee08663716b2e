/** One observer serves every clip and trigger, so that a change to the page is recorded once. */
import { addTo } from '../values/index.js';

export type Watcher = (records: MutationRecord[]) => void;

const watchers = new WeakMap<Node, Set<Watcher>>();
let observer: MutationObserver | undefined;

function deliver(records: MutationRecord[]): void {
  const byRoot = new Map<Node, MutationRecord[]>();
  for (const record of records) {
    for (let node: Node | null = record.target; node; node = node.parentNode)
      if (watchers.get(node)?.size) addTo(byRoot, node, record);
  }
  const batches = new Map<Watcher, MutationRecord[]>();
  for (const [root, batch] of byRoot) {
    for (const watcher of watchers.get(root)!) batches.set(watcher, batches.get(watcher)?.concat(batch) ?? batch);
  }
  batches.forEach((batch, watcher) => watcher(batch));
}

/** Tells `watcher` of changes at or under `root`, until `signal` aborts. */
export function watch(root: Node, watcher: Watcher, signal: AbortSignal): void {
  observer ??= new MutationObserver(deliver);
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  const others = watchers.get(root) ?? new Set();
  watchers.set(root, others.add(watcher));
  signal.addEventListener('abort', () => others.delete(watcher));
}

/** Delivers the changes that the browser has not reported yet. */
export function deliverChanges(): void {
  if (observer) deliver(observer.takeRecords());
}

/** Runs the engine's own writes to the page, which watchers must not mistake for the page's. */
export function unwatched(write: () => void): void {
  const earlier = observer?.takeRecords() ?? [];
  // Watchers look at the page, so they wait until every write of this moment is done.
  if (earlier.length) queueMicrotask(() => deliver(earlier));
  try {
    write();
  } finally {
    observer?.takeRecords();
  }
}
