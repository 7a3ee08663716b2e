import { ExtensionPoint, fetchFeature } from '../../core/extension/index.js';

export const enterParts = new ExtensionPoint<{
  /** Takes elements that have the attribute, or whose parent has it with `each`. It resolves when their faults have been told. */
  checkEntrances: (entering: Element[]) => Promise<void>;
}>();

let checking: Promise<unknown> = Promise.resolve();

/** Resolves when all that has been found wrong has been told. */
export const entrancesChecked = (): Promise<unknown> => checking;

/** The check loads on demand. No entrance waits for it, or suffers if it never comes. */
export function checkSoon(entering: Element[]): void {
  if (!entering.length) return;
  // The table of features is listed a moment after this feature has first run.
  checking = Promise.all([
    checking,
    Promise.resolve()
      .then(() => fetchFeature('entrance checks'))
      .then(() => enterParts.peek('checkEntrances')?.(entering)),
  ]);
}
