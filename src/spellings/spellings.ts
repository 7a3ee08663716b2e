/** Ways of naming properties that come from script rather than from CSS. */
import { fault, spelled, squash } from '../problems/fault.js';
import { kebabCase } from '../problems/problem.js';
import { scratchStyle } from '../properties/shorthand.js';

/** Inside a nested `transform` object, these names mean its parts rather than the CSS properties. */
const NESTED_ALIASES = new Map([
  ['rotate', ['rotateZ']],
  ['scale', ['scaleX', 'scaleY']],
]);

export function flatten([name, value]: [string, unknown]): [string, unknown][] {
  if (!/^(transform|attr)$/.test(name)) throw fault('nestedValue', name);
  return Object.entries(value as object).flatMap(([part, inner]): [string, unknown][] =>
    (name === 'attr' ? [`attr.${part}`] : (NESTED_ALIASES.get(squash(part)) ?? [part])).map((alias) => [alias, inner]),
  );
}

/** The CSS property or part that a name means, in any case and with any separators. */
export function propertyNamed(written: string, parts: string[]): string {
  const names = [...parts];
  for (const key in scratchStyle()) if (CSS.supports(kebabCase(key), 'initial')) names.push(kebabCase(key));
  const found = spelled(written, names);
  if (found) return found;
  throw fault('unknownProperty', written, names);
}
