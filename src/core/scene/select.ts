/** Selectors, with the filters that CSS does not have: `:@index…`, `:triggeringElement` and `:not(triggeringElement)`. */
import { bindings } from '../definition/index.js';
import { fault } from '../problems/index.js';
import { clean, dynamicText, parseNumber, scan, split, type Subject } from '../values/index.js';
import { isInScene, match, parseSelector } from './match.js';
import { isA } from './realms.js';

/** Picks things that are not elements of the page, for a selector that starts with `!`. */
export interface SelectorFilter {
  /** Gives nothing if these roots hold no such things. */
  pick(roots: ParentNode[], css: string): Element[] | undefined;
  /** Whether an element stands in for one of them. */
  holds(element: Element): boolean;
}

export const selectorFilters = new Set<SelectorFilter>();

const FILTER =
  /^: *(?:(triggeringElement)\b|(not)\( *:?triggeringElement *\)|@index *(?:(odd|even)\b|([<>!=]=?) *(-?\d+|@[\w.]+|\(@[\w.]+\))))/i;

const COMPARISONS: Record<string, (index: number, bound: number) => boolean> = {
  '>': (index, bound) => index > bound,
  '<': (index, bound) => index < bound,
  '>=': (index, bound) => index >= bound,
  '<=': (index, bound) => index <= bound,
  '=': (index, bound) => index === bound,
  '==': (index, bound) => index === bound,
  '!=': (index, bound) => index !== bound,
};

function triggeringOf(item: Subject['item']): Element[] {
  while (item?.parent) item = item.parent.item;
  return (item && bindings.get(item.definition)?.triggering) ?? [];
}

const isInside = (element: Element, root: ParentNode): boolean =>
  element === root || (root.contains(element) && isInScene(element, root));

/** What `css` picks when it is written straight after a selector for `element`. */
function continued(element: Element, css: string): Element[] {
  if (/^ +[^+~ ]|^>/.test(css)) return [...element.querySelectorAll(`:scope${css}`)];
  const parent = element.parentNode!;
  const place = `:nth-child(${[...parent.children].indexOf(element) + 1})${css}`;
  return [
    ...parent.querySelectorAll(
      isA(parent, Element) ? `:scope > ${place}` : isA(parent, ShadowRoot) ? `:host > ${place}` : `:root${css}`,
    ),
  ];
}

/** In a scene with no entities, `!#name` is the element of that id. */
function selectEntities(roots: ParentNode[], css: string): Element[] {
  if (css.startsWith('!')) throw fault('badSelector');
  const picks = [...selectorFilters].map((filter) => filter.pick(roots, css));
  return picks.find(Boolean) ?? match(roots, css);
}

function selectOne(roots: ParentNode[], selector: string, item: Subject['item']): Element[] {
  const triggering = triggeringOf(item);
  let found: Element[] | undefined;
  for (let rest = selector; rest;) {
    const start = scan(
      rest,
      0,
      (at, depth) =>
        !depth && rest[at] === ':' && /^: *(@|triggering|not\( *:?triggering)/i.test(rest.slice(at, at + 30)),
    );
    const written = start < 0 ? rest : rest.slice(0, start);
    const css = start >= 0 && /[ >+~]$/.test(written) ? `${written}*` : written;
    const [filter, isTriggering, isNot, parity, sign, bound] =
      start < 0 ? [''] : (FILTER.exec(rest.slice(start)) ?? []);
    // A filter inside brackets is not understood.
    if (filter === undefined || sign === '!' || /: *@index|[:(] *triggeringElement/i.test(css))
      throw fault('badFilter');
    rest = start < 0 ? '' : rest.slice(start + filter.length);

    if (!found)
      found =
        isTriggering && !css
          ? triggering
          : css.startsWith('!')
            ? selectEntities(roots, css.slice(1))
            : match(roots, css || '*');
    else if (css) {
      parseSelector(`a${css}`);
      found = [...new Set(found.flatMap((element) => continued(element, css)))];
    }

    if (isTriggering || isNot) {
      // An event's target may be a part of the element that the selector means.
      const candidates = new Set<Node>(found);
      const meant = new Set(
        triggering.map((node: Element | null) => {
          while (node && !candidates.has(node)) node = node.parentElement;
          return node;
        }),
      );
      found = found.filter((element) => meant.has(element) === !isNot);
    } else if (parity) found = found.filter((_, index) => index % 2 === Number(/odd/i.test(parity)));
    else if (sign) {
      const number = parseNumber(dynamicText(bound)({ index: 0, total: 1, item }));
      found = found.filter((_, index) => COMPARISONS[sign](index, number));
    }
  }
  if (!found) throw fault('badSelector');
  const isStandIn = (element: Element): boolean => [...selectorFilters].some((filter) => filter.holds(element));
  return found.filter((element) => isStandIn(element) || roots.some((root) => isInside(element, root)));
}

/** `:@next` is the match after that of the enclosing group, and after the last, the first. */
function selectInNext(css: string, item: Subject['item']): Element[] {
  let run = item?.parent;
  while (run && !('selector' in run.item.definition)) run = run.item.parent;
  if (!run) throw fault('noNext');
  const { index, peers } = run.subject;
  const { target } = peers!.all[(index + 1) % peers!.all.length];
  return target ? match([target], `:scope${css}`) : [];
}

/** The elements under `roots` that a selector picks, once each. `item` is the tag that it is written on. */
export function select(roots: ParentNode[], selector: string, item?: Subject['item']): Element[] {
  if (/^ *:@next\b/i.test(selector)) return selectInNext(clean(selector).slice(6), item);
  if (!/: *@index|[:(] *triggeringElement|^!/i.test(selector)) return match(roots, selector);
  const parts = split(clean(selector), ',');
  const found = [...new Set(parts.flatMap((part) => selectOne(roots, part, item)))];
  return parts.length > 1
    ? found.sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1))
    : found;
}
