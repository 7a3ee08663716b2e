/** When a playback is next looked at. Each task of the main thread has its cost, so the regular looks share one timer. */
import { callEach } from '../problems/index.js';

/** How often playbacks tell their time. */
const TICK = 250;

/** Anything due sooner than this waits for a frame rather than a timer. */
const FRAME = 17;

type Wake = (isTick: boolean) => void;

const ticking = new Set<Wake>();
let ticker: ReturnType<typeof setTimeout> | undefined;

function tick(): void {
  ticker = undefined;
  callEach([...ticking], (wake) => ticking.delete(wake) && wake(true));
}

/**
 * Calls `wake` at the next tick, or sooner if something is due. Returns a way to call that off.
 * @param untilDrawing How long until the picture needs script.
 * @param untilEvent How long until something must happen even in a hidden tab, which has no frames.
 */
export function wakeSoon(wake: Wake, untilDrawing: number, untilEvent: number): () => void {
  const early = (): void => wake(false);
  ticking.add(wake);
  ticker ??= setTimeout(tick, TICK);
  const frame = untilDrawing < FRAME ? requestAnimationFrame(early) : 0;
  const wait = Math.min(untilEvent, frame ? Infinity : untilDrawing);
  const timer = wait < 2 * TICK ? setTimeout(early, Math.ceil(wait)) : undefined;
  return () => {
    ticking.delete(wake);
    clearTimeout(timer);
    cancelAnimationFrame(frame);
  };
}
