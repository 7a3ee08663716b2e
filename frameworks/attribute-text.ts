/** A shape's arguments are parted by commas, with brackets around a point. */
const argumentText = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(argumentText).join(', ')}]` : String(value);

/** A property's value as its attribute says it, or nothing for no attribute. */
export function attributeText(property: string, value: unknown): string | undefined {
  if (value == null) return undefined;
  // `keep` is the one flag that is on by default. For the rest, `false` is what a condition such as `isOn && 'fade-in'` leaves.
  if (value === false) return property === 'keep' ? 'false' : undefined;
  if (property === 'args' && Array.isArray(value)) return argumentText(value).slice(1, -1);
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
