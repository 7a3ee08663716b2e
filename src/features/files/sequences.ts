/** Holds the addresses of a sequence, for pictures whose names do not count up. */
export const FRAMES_LIST = 'data-mc-frames';

/** The last number in a file's name, before its ending. */
const NUMBER = /^([^?#]*?)(\d+)([^\d/?#]*?(?:\.[a-z]\w*)?(?:[?#].*)?)$/is;

/** The addresses that count up from the first, with as many digits. It gives nothing if the first has no number. */
export function countedAddresses(first: string, count: number): string[] | undefined {
  const [, before, digits, after] = (!first.startsWith('data:') && NUMBER.exec(first)) || [];
  if (!digits) return;
  return Array.from(
    { length: count },
    (_, index) => before + `${BigInt(digits) + BigInt(index)}`.padStart(digits.length, '0') + after,
  );
}
