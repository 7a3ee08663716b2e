import { originOf, type Definition } from '../definition/index.js';
import { openAccount, Survey, type Amounts } from '../scene/index.js';
import { watchShowing } from './playback.js';

/** Takes from the budget what an effect adds to one target, for as long as its timeline is shown. It throws a fault if that is too much. */
export function spendWhileShown(
  { survey, definition, target }: { survey: Survey; definition: Definition; target: Element },
  amounts: Amounts,
): void {
  const account = openAccount(originOf(definition).element, target);
  account.spend(amounts);
  watchShowing(survey, (_playback, shown) => shown.addEventListener('abort', () => account.close()));
}
