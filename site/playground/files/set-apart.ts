/** A design tool numbers the ids and classes of each drawing alike, so on one page they would take each other's colours. */
import { tokenize, TokenType } from '@csstools/css-tokenizer';
import type { Markup } from '../markup/markup.js';
import { freeName, isTaken } from '../markup/selectors.js';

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

/** Only a selector's names change, since `#fade` in a value is a colour. */
function withSelectors(css: string, renames: Renames): string {
  const tokens = tokenize({ css });
  const texts = tokens.map(([, text]) => text);
  let isSelector = false;
  for (let at = tokens.length - 1; at >= 0; at--) {
    const [type, text] = tokens[at];
    if (/^[{};]$/.test(text)) isSelector = text === '{';
    const isClass = type === TokenType.Ident && texts[at - 1] === '.';
    const name = isSelector && renames.get(isClass ? `.${text}` : text);
    if (name) texts[at] = isClass ? name : `#${name}`;
  }
  return texts.join('');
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
  for (const element of elements) {
    for (const attribute of element.attributes) attribute.value = valueOf(attribute);
    if (element.localName === 'style')
      element.textContent = withSelectors(withAddresses(element.textContent, renames), renames);
  }
}
