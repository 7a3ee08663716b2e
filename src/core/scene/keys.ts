/** The Latin letter of a key on a keyboard for another alphabet, where shortcuts go by the key's place. Otherwise the key itself. */
export const latinKeyOf = ({ key, code }: KeyboardEvent): string =>
  /^\p{L}\p{M}*$/u.test(key) && !/\p{sc=Latin}/u.test(key) && /^Key[A-Z]$/.test(code) ? code.at(-1)! : key;
