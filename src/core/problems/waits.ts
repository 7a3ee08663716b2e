/**
 * Compiling is synchronous, so work that needs something which has not arrived stops, and runs again once it has.
 * A wait is noted where it begins, so no `catch` on the way out can lose it, and none needs to know of it.
 */
import { Fault, type Report } from './fault.js';

/** Only stops the work. It is no problem, and no code outside this file can tell it from one. */
class Loading extends Error {}

/** What a piece of work has found to be on its way, so far. */
export class Waits {
  readonly promises = new Set<Promise<unknown>>();
  /** Whether there is no use in going on without it. */
  blocking = false;

  get any(): boolean {
    return this.promises.size > 0;
  }

  get done(): Promise<unknown> {
    return Promise.all(this.promises);
  }
}

let current: Waits | undefined;

function note(done: Promise<unknown>, blocks: boolean): void {
  current?.promises.add(done);
  if (current) current.blocking ||= blocks;
}

function stop(): never {
  throw new Loading();
}

/**
 * Stops the work under way, and has it run again after `done`.
 * @param blocks False if the rest of the work is worth doing meanwhile, as a first frame is while fonts load.
 */
export function waitFor(done: Promise<unknown>, blocks = true): never {
  note(done, blocks);
  return stop();
}

/** Runs `work`, and tells what it waits for. The caller runs it again after that. */
export function gatherWaits(work: (waits: Waits) => void): Waits {
  const outer = current;
  const waits = (current = new Waits());
  try {
    work(waits);
  } catch (error) {
    // A fault that follows a wait may only come from what is missing.
    if (!(error instanceof Loading || (waits.any && error instanceof Fault))) throw error;
  } finally {
    current = outer;
  }
  return waits;
}

/**
 * For work whose result is kept, and must therefore be whole. If any part of it had to wait, the work around it does too.
 * @param meanwhile Gives the result in that case. By default, the caller stops.
 */
export function unlessWaiting<Result>(work: () => Result, meanwhile: () => Result = stop): Result {
  let result!: Result;
  const waits = gatherWaits(() => (result = work()));
  if (!waits.any) return result;
  note(waits.done, waits.blocking);
  return meanwhile();
}

/** For whoever keeps problems: passes on what was thrown, unless that was only a stop. */
export const withoutStops =
  (report: Report): Report =>
  (error, definition) => {
    if (!(error instanceof Loading)) report(error, definition);
  };
