import { fault } from '../problems/index.js';
import { decimalPoint, parseQuantity } from '../values/index.js';

/**
 * The spelling of `written` that `isValid` takes: as it stands, or with the usual unit on its bare numbers.
 * Percentages of opacity and scale become numbers, so that they can be added to numbers.
 */
export function accept(name: string, written: string, isValid: (text: string) => boolean): string {
  let text = written.replace(/ *! *important$/i, '');
  if (!isValid(text)) text = decimalPoint(text);
  const quantity = parseQuantity(text);
  if (quantity)
    text = quantity[1] === '%' && /^(opacity|scale)/.test(name) ? `${quantity[0] / 100}` : quantity.join('');
  for (const unit of ['', 'px', 'deg']) {
    const spelling = text.replace(/(^|[ (,])([+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)(?=$|[ ),])/g, `$1$2${unit}`);
    if (isValid(spelling)) return spelling;
  }
  throw fault('badValue', name, written);
}
