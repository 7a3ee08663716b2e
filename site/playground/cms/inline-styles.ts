/** Moves the rules of a page's `<style>` elements on to the elements that they match. */
import Specificity from '@bramus/specificity';
import { cascade, styleOf, type Match } from './cascade.js';
import { changingIn, obstacleOf, type Changing } from './changing.js';
import type { Loss } from './losses.js';
import { parseCss, selectorsOf, type Declaration, type Rule } from './parse-css.js';

interface Sorted {
  matches: [Element, Match][];
  losses: Loss[];
}

const lost = (kind: Loss['kind'], name: string): Sorted => ({ matches: [], losses: [{ kind, name }] });
const merged = (parts: Sorted[]): Sorted => ({
  matches: parts.flatMap(({ matches }) => matches),
  losses: parts.flatMap(({ losses }) => losses),
});
const isVariable = ({ name }: Declaration): boolean => name.startsWith('--');

function kindOfAtRule(prelude: string): Loss['kind'] {
  if (/^@media\b/i.test(prelude)) return 'media';
  if (/^@(-webkit-)?keyframes\b/i.test(prelude)) return 'keyframes';
  return /^@font-face\b/i.test(prelude) ? 'fontFace' : 'atRule';
}

function nameOfAtRule({ prelude, declarations }: Rule): string {
  const family = declarations.find(({ name }) => name === 'font-family');
  return family ? `${prelude} ${family.value}` : prelude;
}

function isValid(selectors: string, page: Document): boolean {
  try {
    page.body.matches(selectors);
    return true;
  } catch {
    return false;
  }
}

function sortSelector(selector: string, declarations: Declaration[], page: Document, changing: Changing): Sorted {
  const obstacle = obstacleOf(selector, changing);
  if (obstacle) return lost(obstacle, selector);
  const elements = [...page.querySelectorAll(selector)];
  if (!elements.length) return lost('unmatched', selector);
  const [specificity] = Specificity.calculate(selector);
  const isForPage = !page.body.querySelector(selector) && !declarations.every(isVariable);
  return {
    matches: elements.map((element) => [element, { specificity, declarations }]),
    losses: isForPage ? [{ kind: 'page', name: selector }] : [],
  };
}

function sortRule(rule: Rule, page: Document, changing: Changing): Sorted {
  const { prelude, declarations, rules } = rule;
  if (prelude.startsWith('@')) return lost(kindOfAtRule(prelude), nameOfAtRule(rule));
  // A browser drops the whole list for one selector that it does not know.
  if (!isValid(prelude, page)) return lost(obstacleOf(prelude, changing) ?? 'unmatched', prelude);
  const selectors = declarations.length ? selectorsOf(prelude) : [];
  return merged([
    ...selectors.map((selector) => sortSelector(selector, declarations, page, changing)),
    ...rules.map((nested) => lost('nested', `${prelude} { ${nested.prelude} }`)),
  ]);
}

function sortSheet(style: Element, page: Document, changing: Changing): Sorted {
  const media = style.getAttribute('media')?.trim();
  if (media && !/^(all|screen)$/i.test(media)) return lost('media', `<style media="${media}">`);
  return merged(parseCss(style.textContent ?? '').rules.map((rule) => sortRule(rule, page, changing)));
}

/** Also returns the page's custom properties, as the `style` of an element that is to stand in for its body. */
export function inlineStyles(page: Document): { variables: string; losses: Loss[] } {
  const styles = [...page.querySelectorAll('style')];
  const changing = changingIn(page.body);
  const { matches, losses } = merged(styles.map((style) => sortSheet(style, page, changing)));
  const byElement = new Map<Element, Match[]>();
  for (const [element, match] of matches) byElement.set(element, [...(byElement.get(element) ?? []), match]);

  const variables = [page.documentElement, page.body]
    .flatMap((element) => cascade(element, byElement.get(element)))
    .filter(isVariable)
    .map((declaration) => ({ ...declaration, isImportant: false }));
  for (const [element, own] of byElement) element.setAttribute('style', styleOf(cascade(element, own)));
  for (const style of styles) style.remove();
  return { variables: styleOf(variables), losses };
}
