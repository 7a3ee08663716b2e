/** Stops triggers, named events and sheet loops that repeat with no time passing, and so would freeze the page. */
import { MAX_EVENT_CHAIN, MAX_FROZEN_TIME } from '../definition/index.js';
import { callEach } from '../problems/index.js';

/** So few repeats are let through however slow they are, since a large page may need that long. */
const FEW = 10;

/** The repeats since the browser last had a turn, over all sheets and triggers. */
interface Burst {
  since: number;
  repeats: number;
  isStopped: boolean;
}

let burst: Burst | undefined;

/** Whether repeats have been stopped. Those that are still due are then dropped. */
export const hasRunAway = (): boolean => !!burst?.isStopped;

function currentBurst(): Burst {
  if (burst) return burst;
  // A timer would come late in a hidden tab.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    burst = undefined;
    port1.close();
  };
  port2.postMessage(0);
  return (burst = { since: performance.now(), repeats: 0, isStopped: false });
}

/** Counts one repeat, and tells whether it may go ahead. */
export function mayRepeat(): boolean {
  const burst = currentBurst();
  const isSlow = ++burst.repeats > FEW && performance.now() - burst.since > MAX_FROZEN_TIME;
  burst.isStopped ||= isSlow || burst.repeats > MAX_EVENT_CHAIN ** 2;
  return !burst.isStopped;
}

/** A trigger that is still setting itself off after this many frames always will. */
const FRAMES_TO_BE_SURE = 3;

/**
 * Keeps one trigger from setting itself off, by way of the page, with no frame passing. Once it has run away, it gets one
 * turn in each frame. A turn is all that happens in one run of script, so a loop of the page's own is only one.
 */
export class Brake {
  #isInTurn = false;
  #burst?: Burst;
  #turns = 0;
  /** While it brakes, what waits for the next frame. */
  #due?: Map<unknown, () => void>;

  /** @param ranAway Is told once the loop has proved endless. */
  constructor(
    private readonly ranAway: () => void,
    private readonly signal: AbortSignal,
  ) {}

  /** Whether some work may go ahead now. If not, the latest `retry` for each `key` is called in the next frame. */
  admits(key: unknown, retry: () => void): boolean {
    if (this.#isInTurn) return true;
    this.#turns = this.#burst === burst ? this.#turns + 1 : 0;
    this.#burst = currentBurst();
    if (!this.#due && this.#turns > FEW && !mayRepeat()) this.#awaitFrame(1);
    if (this.#due) this.#due.set(key, retry);
    else this.#beginTurn();
    return !this.#due;
  }

  /** For a caller that knows a run of script to be over. WebKit tells mutation observers again and again within one microtask. */
  endTurn(): void {
    this.#isInTurn = false;
  }

  #beginTurn(): void {
    this.#isInTurn = true;
    queueMicrotask(() => (this.#isInTurn = false));
  }

  #awaitFrame(count: number): void {
    const due = (this.#due = new Map<unknown, () => void>());
    requestAnimationFrame(() => {
      this.#due = undefined;
      if (!due.size || this.signal.aborted) return;
      if (count === FRAMES_TO_BE_SURE) this.ranAway();
      this.#awaitFrame(count + 1);
      this.#beginTurn();
      callEach(due.values(), (retry) => retry());
    });
  }
}
