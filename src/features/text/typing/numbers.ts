/** Reads a number as people write it, and writes others in the same form. */
import { memoize } from '../../../core/values/index.js';

export interface NumberForm {
  /** The code point of its script's zero. */
  zero: number;
  point: string;
  minus: string;
  /** What parts the groups of digits. It is empty for none. */
  separator: string;
  /** The size of the last group, and of the others. */
  groups: [last: number, others: number];
  /** Shorter numbers are not grouped. */
  groupsFrom: number;
  /** Shorter numbers get leading zeros. */
  digits: number;
  decimals: number;
}

export interface WrittenNumber {
  /** Where it stands in the text, with its sign. */
  index: number;
  text: string;
  amount: number;
  form: NumberForm;
}

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Unicode keeps each script's digits in order, in runs of ten. */
function valueOf(digit: string): number {
  let below = 0;
  while (isDigit(digit.codePointAt(0)! - below - 1)) below++;
  return below % 10;
}

const ENGLISH: NumberForm = {
  zero: 48,
  point: '.',
  minus: '-',
  separator: ',',
  groups: [3, 3],
  groupsFrom: 4,
  digits: 1,
  decimals: 0,
};

/** How a language writes numbers. `lang` may hold anything. */
export const formOfLanguage = memoize((language): NumberForm => {
  // A page's first use of `Intl` takes some 25 ms.
  if (/^en(-us|-gb)?$/i.test(language || navigator.language)) return ENGLISH;
  let format: Intl.NumberFormat;
  try {
    format = new Intl.NumberFormat(language || undefined);
  } catch {
    format = new Intl.NumberFormat();
  }
  const parts = format.formatToParts(-1234567.5);
  const part = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
  const sizes = parts.flatMap(({ type, value }) => (type === 'integer' ? [...value].length : []));
  return {
    zero: format.format(0).codePointAt(0)!,
    point: part('decimal'),
    minus: part('minusSign'),
    separator: part('group'),
    groups: [sizes.at(-1)!, sizes.at(-2) ?? 3],
    groupsFrom: format.format(1000).includes(part('group')) ? 4 : 5,
    digits: 1,
    decimals: 0,
  };
});

/** Groups of two to four digits that end on three or four, as in 1,250,000 and 12,34,567. A date or a version is none. */
const GROUPED =
  /^[1-9]\d{0,2}(?:(\D)(?:\d{2}\1)*|(\D)(?:\d{3}\2)*)\d{3}$|^0\d{0,2}(\D)\d{3}(?:\3\d{3})+$|^[1-9]\d{0,3}(\D)\d{4}(?:\4\d{4})+$/;

/** Parts a number at its decimal sign. It gives nothing for digits and signs that are no one number. */
function partsOf(text: string, { point }: NumberForm): [whole: string, point: string, fraction: string] | undefined {
  const [, whole, sign, fraction] = /^(.*)([.,٫．])(\d+)$/.exec(text) ?? [];
  const isWhole = (digits: string): boolean => /^\d+$/.test(digits) || (GROUPED.test(digits) && !digits.includes('٫'));
  const mayBeDecimal = sign && isWhole(whole) && !whole.includes(sign);
  // Only the language can tell what 1.500 is.
  if (mayBeDecimal && (!isWhole(text) || sign === point)) return [whole, sign, fraction];
  if (isWhole(text)) return [text, '', ''];
}

/** The first number in a text. `usual` settles what the text leaves open. */
export function findNumber(text: string, usual: NumberForm): WrittenNumber | undefined {
  const match =
    /((?<![\p{L}\p{N}])[-−])?((?<![\p{L}\p{N}.])\.)?(\p{Nd}(?:[.,，．٫٬'’ \u00a0\u2009\u202f]?\p{Nd}){0,60})/u.exec(
      text,
    );
  if (!match) return;
  const [, minus = '', barePoint, run] = match;
  // ".75" is read as "0.75", and written with no zero.
  const characters = [...(barePoint ? '0.' : ''), ...run];
  const plain = characters.map((character) => (/\p{Nd}/u.test(character) ? valueOf(character) : character)).join('');
  // The longest start of the run that is one number. A date counts only its day.
  const ends = Array.from(plain.matchAll(/\d+/g), ({ 0: digits, index }) => index + digits.length);
  const end = ends.findLast(
    (at) => partsOf(plain.slice(0, at), usual) && (at === ends[0] || !/^[.,]/.test(plain.slice(at))),
  )!;
  const [whole, point, fraction] = partsOf(plain.slice(0, end), usual)!;
  const groups = whole.split(/\D/);
  const digits = groups.join('');
  const form = {
    ...usual,
    zero: run.codePointAt(0)! - valueOf([...run][0]),
    minus: minus || usual.minus,
    decimals: Math.min(fraction.length, 20),
  };
  if (groups.length > 1)
    Object.assign(form, {
      separator: /\D/.exec(whole)![0],
      groups: [groups.at(-1)!.length, groups.length > 2 ? groups[1].length : 3],
      groupsFrom: digits.length > 4 ? usual.groupsFrom : 4,
    });
  else if (digits.length >= usual.groupsFrom || digits.length > 4) form.separator = '';
  if (digits.startsWith('0')) form.digits = barePoint ? 0 : digits.length;
  if (point) form.point = point;
  // The sign that the text leaves open must not be the one that it uses for the other job.
  if (form.separator === form.point) form[point ? 'separator' : 'point'] = form.point === '.' ? ',' : '.';
  return {
    index: match.index,
    text: minus + characters.slice(barePoint ? 1 : 0, end).join(''),
    amount: Number(`${minus && '-'}${digits}.${fraction}0`),
    form,
  };
}

/** `toFixed` is quicker, but past 15 digits it writes out the noise of binary numbers. */
const plainDigits = (amount: number, decimals: number): string =>
  amount * 10 ** decimals < 1e15
    ? amount.toFixed(decimals)
    : amount.toLocaleString('en', {
        useGrouping: false,
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
      });

export function writeNumber(amount: number, form: NumberForm): string {
  const {
    decimals,
    groups: [last, others],
  } = form;
  const [whole, fraction] = plainDigits(Math.abs(amount), decimals).split('.');
  let digits = whole === '0' && fraction && !form.digits ? '' : whole.padStart(form.digits, '0');
  if (digits.length >= form.groupsFrom)
    digits = digits.replace(new RegExp(`\\B(?=(\\d{${others}})*\\d{${last}}$)`, 'g'), form.separator);
  const sign = amount < 0 && /[1-9]/.test(whole + (fraction ?? '')) ? form.minus : '';
  return (
    sign +
    (fraction ? digits + form.point + fraction : digits).replace(/\d/g, (digit) =>
      String.fromCodePoint(form.zero + Number(digit)),
    )
  );
}
