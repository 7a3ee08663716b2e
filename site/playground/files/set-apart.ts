/** A design tool numbers the ids and classes of each drawing alike, so on one page they would take each other's colours. */
import { split } from '../../../src/core/values/index.js';
import type { Markup } from '../markup/markup.js';
import { freeName, isTaken } from '../markup/selectors.js';

const MARK = 'data-drawing';

/** From `#id` or `.class` to the name that it has now. */
type Renames = Map<string, string>;

function renamesFor(elements: Element[], markup: Markup): Renames {
  const own = new Set(
    elements.flatMap(({ id, classList }) => [...(id ? [`#${id}`] : []), ...[...classList].map((name) => `.${name}`)]),
  );
  const renames: Renames = new Map();
  for (const written of own) {
    const sign = written[0];
    const name = written.slice(1);
    const isUsed = (one: string): boolean =>
      isTaken(markup, one) || own.has(sign + one) || [...renames.values()].includes(one);
    if (isTaken(markup, name)) renames.set(written, freeName(name, isUsed));
  }
  return renames;
}

const withAddresses = (text: string, renames: Renames): string =>
  text.replace(/(url\(\s*["']?)(#[^"')\s]+)/g, (all, start: string, id: string) =>
    renames.has(id) ? `${start}#${renames.get(id)}` : all,
  );

/** Rewrites the selectors alone, since `#fade` in a value is a colour. */
const withSelectors = (css: string, rewrite: (selector: string) => string): string =>
  css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/(?<=^|[{};])(\s*)([^{};]+?)(?=\s*\{)/g, (all, space: string, list: string) =>
      /^(@|from\b|to\b|\d)/.test(list) ? all : space + split(list, ',').map(rewrite).join(', '),
    );

/** A rule for `path` would reach every drawing on the page. This keeps it to its own, and as weak as it was. */
function confined(selector: string, svg: Element, markup: Markup): string {
  const name = svg.getAttribute(MARK) ?? freeName('a', (one) => markup.text.includes(`${MARK}="${one}"`));
  svg.setAttribute(MARK, name);
  return `${selector}:where([${MARK}=${name}], [${MARK}=${name}] *)`;
}

/** Renames those that the markup has already, wherever the drawing says them. */
export function setApart(svg: Element, markup: Markup): void {
  const elements = [svg, ...svg.querySelectorAll('*')];
  const renames = renamesFor(elements, markup);
  const renamed =
    (sign: string) =>
    (name: string): string =>
      renames.get(sign + name) ?? name;
  function valueOf({ localName, name, value }: Attr): string {
    if (name === 'class') return value.replace(/\S+/g, renamed('.'));
    if (/^(id|aria-(labelledby|describedby))$/.test(name)) return value.replace(/\S+/g, renamed('#'));
    return localName === 'href' ? value.replace(/(?<=^#).+/, renamed('#')) : withAddresses(value, renames);
  }
  const selectorOf = (selector: string): string =>
    /[.#]/.test(selector)
      ? selector.replace(/([.#])([\w-]+)/g, (_, sign: string, name: string) => sign + renamed(sign)(name))
      : confined(selector, svg, markup);
  for (const element of elements) {
    for (const attribute of element.attributes) attribute.value = valueOf(attribute);
    if (element.localName === 'style')
      element.textContent = withSelectors(withAddresses(element.textContent, renames), selectorOf);
  }
}
