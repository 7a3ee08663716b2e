/** Finds selectors whose matches change later. A `style` attribute would hold them in their first state for good. */
import { isTokenDelim, isTokenFunction, isTokenIdent, TokenType, type CSSToken } from '@csstools/css-tokenizer';
import { writtenOn } from '../../../src/core/definition/index.js';
import type { Loss } from './losses.js';
import { tokensOf } from './parse-css.js';

interface Names {
  classes: string[];
  attributes: string[];
  pseudoClasses: string[];
  pseudoElements: string[];
}

export type Changing = Pick<Names, 'classes' | 'attributes'>;

const STRUCTURAL = /^(is|where|not|has|root|scope|empty|lang|dir|link|any-link|(nth|first|last|only)-.+)$/;
const INTERACTIVE = /^(hover|active|focus.*)$/;
const ONE_COLON_ELEMENTS = /^(before|after|first-line|first-letter)$/;
const STATE_ATTRIBUTES =
  /^(open|hidden|inert|disabled|style|data-mc-.+|aria-(busy|checked|current|disabled|expanded|hidden|invalid|pressed|selected))$/;
const CLASS_ATTRIBUTES = ['add-class', 'remove-class', 'add-class-at-end', 'remove-class-at-end'];

function namesIn(selector: string): Names {
  const names: Names = { classes: [], attributes: [], pseudoClasses: [], pseudoElements: [] };
  const tokens = tokensOf(selector).filter(([type]) => type !== TokenType.Whitespace);
  tokens.forEach((token, index) => {
    if (!isTokenIdent(token) && !isTokenFunction(token)) return;
    const before: CSSToken | undefined = tokens[index - 1];
    const name = token[4].value.toLowerCase();
    if (isTokenDelim(before) && before[1] === '.') names.classes.push(token[4].value);
    if (before?.[0] === TokenType.OpenSquare) names.attributes.push(name);
    if (before?.[0] !== TokenType.Colon) return;
    const isElement = tokens[index - 2]?.[0] === TokenType.Colon || ONE_COLON_ELEMENTS.test(name);
    (isElement ? names.pseudoElements : names.pseudoClasses).push(name);
  });
  return names;
}

const captures = (texts: string[], pattern: RegExp): string[] =>
  texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name]) => name));

/** The classes and attributes that the markup's own effects and sheets change, or that its triggers wait for. */
export function changingIn(root: Element): Changing {
  const tags = [...root.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('mc-'));
  const valuesOf = (...names: string[]): string[] =>
    tags.flatMap((tag) => names.flatMap((name) => writtenOn(tag, name) ?? []));
  const sheets = [...root.querySelectorAll('mc-sheet script')].map(({ textContent }) => textContent ?? '');
  const awaited = namesIn(valuesOf('while').join());
  const classes = [
    ...captures([...valuesOf(...CLASS_ATTRIBUTES), ...captures(sheets, /[+-]\.\s*:([^;}]+)/g)], /\.?([^\s,'"]+)/g),
    ...awaited.classes,
  ];
  const animated = captures([...valuesOf('from', 'to'), ...sheets], /\battr\.([\w-]+)/g);
  const attributes = [...animated, ...awaited.attributes, ...(classes.length ? ['class'] : [])];
  return { classes, attributes: attributes.map((name) => name.toLowerCase()) };
}

/** Why a selector's rule can't be inlined, if it can't. */
export function obstacleOf(selector: string, changing: Changing): Loss['kind'] | undefined {
  const { classes, attributes, pseudoClasses, pseudoElements } = namesIn(selector);
  if (pseudoElements.length) return 'pseudoElement';
  if (pseudoClasses.some((name) => INTERACTIVE.test(name))) return 'interaction';
  const changes =
    pseudoClasses.some((name) => !STRUCTURAL.test(name)) ||
    attributes.some((name) => STATE_ATTRIBUTES.test(name) || changing.attributes.includes(name)) ||
    classes.some((name) => changing.classes.includes(name));
  return changes ? 'state' : undefined;
}
