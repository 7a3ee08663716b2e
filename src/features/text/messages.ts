import { faultsWith } from '../../core/problems/fault.js';
import { tagOf } from '../../core/problems/wording.js';

export const fault = faultsWith({
  nothingToCount: (target: Element) =>
    `${tagOf(target)} holds no number to count to. Write one in it, or add options="to: 100".`,
});
