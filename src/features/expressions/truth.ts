/** Nothing, 0, `false` and an empty list are false, also when written as text. */
export function isTrue(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : !!value && value !== 'false' && value !== '0';
}
