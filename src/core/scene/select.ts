/** Selectors, with the filters that CSS does not have: `:@index…`, `:triggeringElement` and `:not(triggeringElement)`. */
import { findOrigin, type Origin } from '../definition/index.js';
import { fault } from '../problems/index.js';
import { clean, dynamicText, parseNumber, scan, split, type Lineage } from '../values/index.js';
import { isStandIn, picksEntities, selectEntities } from './entities.js';
import { isInScene, match, parseSelector, copiedFrom } from './match.js';
import { isA } from './realms.js';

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

function originAround(item: Lineage | undefined): Origin | undefined {
  while (item?.parent) item = item.parent.item;
  return item && findOrigin(item.definition);
}

const triggeringOf = (item: Lineage | undefined): Element[] => originAround(item)?.triggering ?? [];

const isInside = (element: Element, root: ParentNode): boolean =>
  element === root || (root.contains(element) && isInScene(element, root));

/** A copy is nothing that a selector picks, but the pointer can set it off as it does the original. */
const isPartOf = (element: Element, source: Element): boolean =>
  isInside(element, source) || (copiedFrom.has(source) && source.contains(element));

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

function selectOne(roots: ParentNode[], selector: string, item: Lineage | undefined): Element[] {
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

    if (!found && isTriggering && !css) found = triggering;
    else if (!found) found = picksEntities(css) ? selectEntities(roots, css) : match(roots, css || '*');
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
  // A source brings its own content within reach, even if it lies inside a clip.
  const isOfSource = (element: Element): boolean =>
    /^ *: *triggering/i.test(selector) &&
    triggering.some((source) => roots.some((root) => root.contains(source)) && isPartOf(element, source));
  return found.filter(
    (element) => isStandIn(element) || roots.some((root) => isInside(element, root)) || isOfSource(element),
  );
}

const NEIGHBOUR = /^ *:@(next|previous)\b/i;

/**
 * `:@next` and `:@previous` count among the matches of the enclosing group, and go round. With no such group they count
 * among the sources of a trigger, where the first has none before it and the last none after.
 */
function selectInNeighbour(selector: string, item: Lineage | undefined): Element[] {
  const [filter, way] = NEIGHBOUR.exec(selector)!;
  const css = `:scope${selector.slice(filter.length)}`;
  const step = /next/i.test(way) ? 1 : -1;
  let run = item?.parent;
  while (run && !('selector' in run.item.definition)) run = run.item.parent;
  if (run) {
    const { index, peers } = run.subject;
    const { target } = peers!.all.at((index + step) % peers!.all.length)!;
    return target ? match([target], css) : [];
  }
  const sources = originAround(item)?.sources?.();
  if (!sources) throw fault('noNext');
  const own = triggeringOf(item).filter((source) => sources.includes(source));
  return match(
    own.flatMap((source) => sources[sources.indexOf(source) + step] ?? []),
    css,
  );
}

export const picksNeighbour = (selector: unknown): boolean => NEIGHBOUR.test(`${selector}`);

/** Whether a selector has nothing of ours in it, so that the browser can match it as it stands. */
export const isPlainCss = (selector: string): boolean =>
  !picksEntities(selector) && !/: *@(index|next|previous)|[:(] *triggeringElement/i.test(selector);

/** The elements under `roots` that a selector picks, once each. `item` is the tag that it is written on. */
export function select(roots: ParentNode[], selector: string, item?: Lineage): Element[] {
  if (picksNeighbour(selector)) return selectInNeighbour(clean(selector), item);
  if (isPlainCss(selector)) return match(roots, selector);
  const parts = split(clean(selector), ',');
  const found = [...new Set(parts.flatMap((part) => selectOne(roots, part, item)))];
  return parts.length > 1
    ? found.sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1))
    : found;
}
