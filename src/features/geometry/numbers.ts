/** Numbers as a board shows them, and as its tracks hold them. */
import { numbersIn } from '../../core/properties/index.js';

/** A language that the browser can write numbers in. */
export function usableLanguage(language: string): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(language)[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** It writes no trailing zeros, and no minus before a zero. */
export function numberFormat(language: string, digits = 2): (value: number) => string {
  const format = new Intl.NumberFormat(language, { maximumFractionDigits: digits });
  return (value) => format.format(Number(value.toFixed(digits)) ? value : 0);
}

/** Blends lists of numbers. */
export function mixNumbers(from: string, to: string, progress: number): string {
  const starts = numbersIn(from);
  return numbersIn(to)
    .map((end, index) => (starts[index] ?? end) + (end - (starts[index] ?? end)) * progress)
    .join(' ');
}

export const addNumbers = (start: string, amount: string, sign: number): string =>
  numbersIn(start)
    .map((own, index) => own + sign * (numbersIn(amount)[index] ?? 0))
    .join(' ');
