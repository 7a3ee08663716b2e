/** A browser compares each new listener with all that a target has, so hundreds of tags share one. */
import { callEach } from '../problems/index.js';

type Listener = (event: Event) => void;

class Relay extends Set<Listener> implements EventListenerObject {
  handleEvent(event: Event): void {
    callEach([...this], (listener) => this.has(listener) && listener(event));
  }
}

const relays = new WeakMap<EventTarget, Record<string, Relay>>();

/** Hears a target's events until `signal` aborts. `load` does not bubble, so it is heard on its way down. */
export function overhear(target: EventTarget, type: string, listener: Listener, signal: AbortSignal): void {
  if (signal.aborted) return;
  const options = { capture: type === 'load', passive: true };
  if (!relays.has(target)) relays.set(target, {});
  const relay = (relays.get(target)![type] ??= new Relay());
  if (!relay.size) target.addEventListener(type, relay, options);
  relay.add(listener);
  signal.addEventListener('abort', () => {
    relay.delete(listener);
    if (!relay.size) target.removeEventListener(type, relay, options);
  });
}
