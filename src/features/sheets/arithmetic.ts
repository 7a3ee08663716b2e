import { parseQuantity, splitRelative, tidy, tokens } from '../../core/values/index.js';
import { fault } from './messages.js';

/** What `*=2` or `/=2` multiplies by. Other values give nothing. */
export function factorIn(value: string): number | undefined {
  const [, operator, written] = /^([*/]) *= *(.*)$/.exec(value) ?? [];
  if (!operator) return;
  const [amount, unit] = parseQuantity(written) ?? [];
  const factor = operator === '*' ? amount! : 1 / amount!;
  if (unit !== '' || !isFinite(factor)) throw fault('badFactor', value);
  return factor;
}

/** Multiplies each amount in a CSS value. */
export const scaled = (text: string, factor: number): string =>
  tokens(text)
    .map((token) => {
      const [amount, unit] = parseQuantity(token) ?? [];
      if (amount !== undefined) return `${tidy(amount * factor)}${unit}`;
      return token.startsWith('calc(') ? `calc(${token} * ${factor})` : token;
    })
    .join(' ');

/** A length after a sheet's value, which may be relative to it. A plain number is in pixels. */
export function applied(current: string, value: string): string {
  const factor = factorIn(value);
  if (factor !== undefined) return scaled(current, factor);
  const [sign, written] = splitRelative(value);
  const amount = parseQuantity(written)?.[1] === '' ? `${written}px` : written;
  return sign ? `calc(${current} ${sign > 0 ? '+' : '-'} ${amount})` : amount;
}
