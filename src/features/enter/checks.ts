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
  checking = Promise.all([
    checking,
    fetchFeature('entrance checks').then(() => enterParts.peek('checkEntrances')?.(entering)),
  ]);
}
