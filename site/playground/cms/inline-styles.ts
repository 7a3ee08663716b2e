/** Moves the rules of a page's `<style>` elements on to the elements that they match. */
import Specificity from '@bramus/specificity';
import { addTo } from '../../../src/core/values/index.js';
import { cascade, styleOf, type Match } from './cascade.js';
import { changingIn, obstacleOf, type Changing } from './changing.js';
import type { Loss } from './losses.js';
import { parseCss, selectorsOf, type Block, type Declaration, type Rule } from './parse-css.js';

interface Sorted {
  matches: [Element, Match][];
  losses: (Loss & { block: Block })[];
}

interface Inlined {
  /** The page's custom properties, as the `style` of an element that is to stand in for its body. */
  variables: string;
  losses: Loss[];
  /** A lost rule sets `white-space`. It may go in the site's own CSS, and needs the text as it was. */
  losesWhiteSpace: boolean;
}

const lost = (kind: Loss['kind'], name: string, block: Block): Sorted => ({
  matches: [],
  losses: [{ kind, name, block }],
});
const merged = (parts: Sorted[]): Sorted => ({
  matches: parts.flatMap(({ matches }) => matches),
  losses: parts.flatMap(({ losses }) => losses),
});
const isVariable = ({ name }: Declaration): boolean => name.startsWith('--');
const setsWhiteSpace = ({ declarations, rules }: Block): boolean =>
  declarations.some(({ name }) => name.startsWith('white-space')) || rules.some(setsWhiteSpace);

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

function sortSelector(selector: string, block: Block, page: Document, changing: Changing): Sorted {
  const { declarations } = block;
  const obstacle = obstacleOf(selector, changing);
  if (obstacle) return lost(obstacle, selector, block);
  const elements = [...page.querySelectorAll(selector)];
  if (!elements.length) return lost('unmatched', selector, block);
  const [specificity] = Specificity.calculate(selector);
  const isForPage = !page.body.querySelector(selector) && !declarations.every(isVariable);
  return {
    matches: elements.map((element) => [element, { specificity, declarations }]),
    losses: isForPage ? [{ kind: 'page', name: selector, block }] : [],
  };
}

function sortRule(rule: Rule, page: Document, changing: Changing): Sorted {
  const { prelude, declarations, rules } = rule;
  if (prelude.startsWith('@')) return lost(kindOfAtRule(prelude), nameOfAtRule(rule), rule);
  // A browser drops the whole list for one selector that it does not know.
  if (!isValid(prelude, page)) return lost(obstacleOf(prelude, changing) ?? 'unmatched', prelude, rule);
  const selectors = declarations.length ? selectorsOf(prelude) : [];
  return merged([
    ...selectors.map((selector) => sortSelector(selector, rule, page, changing)),
    ...rules.map((nested) => lost('nested', `${prelude} { ${nested.prelude} }`, nested)),
  ]);
}

function sortSheet(style: Element, page: Document, changing: Changing): Sorted {
  const sheet = parseCss(style.textContent ?? '');
  const media = style.getAttribute('media')?.trim();
  if (media && !/^(all|screen)$/i.test(media)) return lost('media', `<style media="${media}">`, sheet);
  return merged(sheet.rules.map((rule) => sortRule(rule, page, changing)));
}

export function inlineStyles(page: Document): Inlined {
  const styles = [...page.querySelectorAll('style')];
  const changing = changingIn(page.body);
  const { matches, losses } = merged(styles.map((style) => sortSheet(style, page, changing)));
  const byElement = new Map<Element, Match[]>();
  for (const [element, match] of matches) addTo(byElement, element, match);

  const variables = [page.documentElement, page.body]
    .flatMap((element) => cascade(element, byElement.get(element)))
    .filter(isVariable)
    .map((declaration) => ({ ...declaration, isImportant: false }));
  for (const [element, own] of byElement) element.setAttribute('style', styleOf(cascade(element, own)));
  for (const style of styles) style.remove();
  return { variables: styleOf(variables), losses, losesWhiteSpace: losses.some(({ block }) => setsWhiteSpace(block)) };
}
