/** Stops named events and sheet loops that repeat with no time passing, and so would freeze the page. */
import { MAX_EVENT_CHAIN, MAX_FROZEN_TIME } from '../definition/index.js';

/** So few repeats are let through however slow they are, since a large page may need that long. */
const FEW = 10;

/** The repeats since the browser last had a turn, over all sheets and triggers. */
let spell: { since: number; repeats: number; isStopped: boolean } | undefined;

/** Whether repeats have been stopped. Those that are still due are then dropped. */
export const hasRunAway = (): boolean => !!spell?.isStopped;

/** Counts one repeat, and tells whether it may go ahead. */
export function mayRepeat(): boolean {
  if (!spell) {
    spell = { since: performance.now(), repeats: 0, isStopped: false };
    // A timer would come late in a hidden tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      spell = undefined;
      port1.close();
    };
    port2.postMessage(0);
  }
  const isSlow = ++spell.repeats > FEW && performance.now() - spell.since > MAX_FROZEN_TIME;
  spell.isStopped ||= isSlow || spell.repeats > MAX_EVENT_CHAIN ** 2;
  return !spell.isStopped;
}
