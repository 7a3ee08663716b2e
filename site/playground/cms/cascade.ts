/** Makes one `style` attribute of all the declarations that reach an element. */
import Specificity, { type SpecificityObject } from '@bramus/specificity';
import { parseCss, type Declaration } from './parse-css.js';

export interface Match {
  specificity: SpecificityObject;
  declarations: Declaration[];
}

/** The longhands that a declaration sets. One that this browser does not understand sets none. */
function longhandsOf({ name, value }: Declaration): string[] {
  const { style } = document.createElement('div');
  style.setProperty(name, value);
  return [...style];
}

function withoutOverridden(declarations: Declaration[]): Declaration[] {
  const settled = new Set<string>();
  const winners: Declaration[] = [];
  for (const declaration of declarations.toReversed()) {
    const longhands = longhandsOf(declaration);
    if (longhands.length && longhands.every((name) => settled.has(name))) continue;
    for (const name of longhands) settled.add(name);
    winners.unshift(declaration);
  }
  return winners;
}

/**
 * An element's winning declarations, weakest first, so that the browser still settles a shorthand against a longhand.
 * `matches` are in the order of their rules.
 */
export function cascade(element: Element, matches: Match[] = []): Declaration[] {
  const fromRules = matches
    .toSorted((one, other) => Specificity.compare(one.specificity, other.specificity))
    .flatMap(({ declarations }) => declarations);
  const all = [...fromRules, ...parseCss(element.getAttribute('style') ?? '').declarations];
  return withoutOverridden(all.toSorted((one, other) => Number(one.isImportant) - Number(other.isImportant)));
}

export const styleOf = (declarations: Declaration[]): string =>
  declarations.map(({ name, value, isImportant }) => `${name}: ${value}${isImportant ? ' !important' : ''}`).join('; ');
