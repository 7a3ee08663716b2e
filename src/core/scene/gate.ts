/**
 * A framework takes over a server's HTML only if that is still as it was sent. So nothing is written to a part of the
 * page until then: a tag in it does not start, and a tag outside leaves out what would write there.
 */
import { isA } from './realms.js';
import { unwatched, watch } from './watch.js';

/** Each of these says that it is ready by losing an attribute. */
const MARKED = '[defer-hydration], astro-island[ssr]';

/** React says nothing, so it is asked this often, in milliseconds. */
const POLL = 30;

interface ReactRoot {
  stateNode?: { current?: { memoizedState?: { isDehydrated?: boolean } } };
}

/** What React keeps on a node. If a later React keeps it elsewhere, its parts merely count as open. */
function keptByReact(node: Node, kind: 'Container' | 'Fiber'): ReactRoot | undefined {
  const key = Object.keys(node).find((name) => name.startsWith(`__react${kind}$`));
  return key ? (node as unknown as Record<string, ReactRoot>)[key] : undefined;
}

/** React puts comments around the content of a `<Suspense>`. */
function isSuspended(node: Node): boolean {
  let depth = 0;
  for (let other = node.previousSibling; other && depth < 1; other = other.previousSibling)
    if (isA(other, Comment)) depth += other.data === '/$' ? -1 : Number(other.data.startsWith('$'));
  return depth > 0;
}

function awaitsReact(element: Element): boolean {
  const parent = element.parentNode;
  const root = parent && keptByReact(parent, 'Container');
  if (root?.stateNode?.current?.memoizedState?.isDehydrated) return true;
  // Streamed content waits in such a box until it is moved to its place.
  if (element.matches('div[hidden][id^="S:"]')) return true;
  const isPassedOver = parent && (root || keptByReact(parent, 'Fiber')) && !keptByReact(element, 'Fiber');
  return !!isPassedOver && !element.localName.startsWith('motion-') && isSuspended(element);
}

const isShut = (element: Element): boolean => element.matches(MARKED) || awaitsReact(element);

/** The part at or around an element that a framework has yet to take over. */
export function gateAround(element: Element): Element | undefined {
  for (let box: Element | undefined = element; box; box = box.parentElement ?? (box.parentNode as ShadowRoot)?.host)
    if (isShut(box)) return box;
}

/** The same for work that rewrites what an element holds. */
export const gateAroundOrIn = (element: Element): Element | undefined =>
  gateAround(element) ?? [...element.querySelectorAll('*')].find(isShut);

/** Calls `then` as soon as `findGate` finds none, which may be at once. */
export function whenOpen(findGate: () => Element | undefined, then: () => void): void {
  const gate = findGate();
  if (!gate) return then();
  const again = (): void => whenOpen(findGate, then);
  if (!gate.matches(MARKED)) return void setTimeout(() => (gate.isConnected ? again() : then()), POLL);
  const watching = new AbortController();
  const notice = (): void => {
    if (gate.matches(MARKED)) return;
    watching.abort();
    again();
  };
  watch(gate, notice, watching.signal);
}

/** For a mark of ours that can wait: writes it when its element is no longer behind a gate. */
export function writeWhenOpen(element: Element, write: () => void): void {
  whenOpen(
    () => gateAround(element),
    () => unwatched(write),
  );
}
