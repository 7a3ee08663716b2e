/** `instanceof` for nodes. One that has been moved into an iframe may belong to that window's classes instead. */
export function isA<Type extends Node>(value: unknown, type: abstract new () => Type): value is Type {
  if (value instanceof Object || typeof value !== 'object' || !value) return value instanceof type;
  for (let kind = Object.getPrototypeOf(value); kind; kind = Object.getPrototypeOf(kind))
    if (kind.constructor?.name === type.name) return true;
  return false;
}
