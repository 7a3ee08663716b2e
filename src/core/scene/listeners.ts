/** A browser compares each new listener with all that a target has, so hundreds of tags share one. */
import { callEach } from '../problems/call-each.js';

type Listener = (event: Event) => void;

const shared = new WeakMap<EventTarget, Map<string, [listeners: Set<Listener>, relay: Listener]>>();

/** Hears a target's events until `signal` aborts. `load` does not bubble, so it is heard on its way down. */
export function overhear(target: EventTarget, type: string, listener: Listener, signal: AbortSignal): void {
  if (signal.aborted) return;
  const options = { capture: type === 'load', passive: true };
  const byType = shared.get(target) ?? new Map<string, [Set<Listener>, Listener]>();
  shared.set(target, byType);
  if (!byType.has(type)) {
    const all = new Set<Listener>();
    byType.set(type, [all, (event) => callEach([...all], (one) => all.has(one) && one(event))]);
  }
  const [listeners, relay] = byType.get(type)!;
  if (listeners.has(listener)) return;
  if (!listeners.size) target.addEventListener(type, relay, options);
  listeners.add(listener);
  signal.addEventListener('abort', () => {
    listeners.delete(listener);
    if (!listeners.size) target.removeEventListener(type, relay, options);
  });
}
