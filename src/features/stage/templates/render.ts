import { MAX_ROWS } from '../../../core/definition/index.js';
import type { Complain } from '../../../core/problems/index.js';
import { containerOf, isA, openAccount, type Amounts } from '../../../core/scene/index.js';
import { words } from '../../../core/values/index.js';
import { compileFormula, isTrue, type Scope } from '../../expressions/index.js';
import { rebaseAttribute, rebaseCss, STYLE_MARK } from '../../files/index.js';
import { fault } from '../messages.js';
import type { TemplateScope } from './holes.js';
import { fillAttribute, fillCss, fillSheet, fillText } from './interpolate.js';

const DIRECTIVE = /^(data-)?mc-(for|of|if)$/;

const directive = (element: Element, name: string): string | null =>
  element.getAttribute(`mc-${name}`) ?? element.getAttribute(`data-mc-${name}`);

/** A directive's expression, with or without braces around it. */
const evaluate = (source: string, scope: TemplateScope): unknown =>
  compileFormula(source.replace(/^\s*\{\{([^]*)\}\}\s*$/, '$1'))(scope);

/** The key and the item of each row. A number counts from 0. */
function rowsOf(value: unknown, source: string): [key: number | string, item: unknown][] {
  const count = typeof value === 'number' || /^\d+$/.test(value as string) ? Number(value) : undefined;
  if (Array.isArray(value)) return [...value.entries()];
  if (count !== undefined) return Array.from({ length: Math.min(count, MAX_ROWS + 1) }, (_, index) => [index, index]);
  if (value && typeof value === 'object') return Object.entries(value);
  throw fault('notRows', source);
}

/** React and Vue put a template's nodes in its children, not in its content. */
export const nodesOf = (template: HTMLTemplateElement): Node[] => [
  ...template.content.childNodes,
  ...template.childNodes,
];

type Size = Required<Pick<Amounts, 'elements' | 'clips' | 'characters'>>;

/** How much a copy of some nodes has at most, before any loop or value in them. */
function sizeOf(nodes: Iterable<Node>, size: Size = { elements: 0, clips: 0, characters: 0 }): Size {
  for (const node of nodes) {
    size.characters += node.nodeValue?.length ?? 0;
    if (!isA(node, Element)) continue;
    size.elements++;
    for (const { value } of node.attributes) size.characters += value.length;
    if (node.localName === 'mc-clip' || node.localName === 'mc-geom-board') size.clips++;
    sizeOf(isA(node, HTMLTemplateElement) ? nodesOf(node) : node.childNodes, size);
  }
  return size;
}

/** These put an element above the whole page, which no container can cut off. */
const TOP_LAYER = new Set(['popover', 'commandfor']);

export interface Rendering {
  /** Whose scene it is. */
  clip: Element;
  complain: Complain;
  /** The address of the file that the template came from, if it did. */
  base?: string;
}

/** Fills in a template. The result belongs to a document in which nothing loads or runs. */
export function render(nodes: Node[], outermost: Scope, { clip, complain, base }: Rendering): DocumentFragment {
  const { content: fragment } = document.createElement('template');
  const inert = fragment.ownerDocument;
  const isConfined = !!containerOf(clip);
  const account = openAccount(clip, 'template');
  let rowsSoFar = 0;
  let isFull = false;

  /** Takes from the budget before any work is done. */
  function spend(source: Node[], copies: number, rows: number): void {
    const { elements, clips, characters } = sizeOf(source);
    isFull = true;
    if ((rowsSoFar += rows) > MAX_ROWS) throw fault('tooManyRows');
    account.spend({ rows, elements: copies * elements, clips: copies * clips, characters: copies * characters });
    isFull = false;
  }

  function scopesOf(element: Element, scope: TemplateScope): TemplateScope[] {
    const names = directive(element, 'for');
    const source = directive(element, 'of');
    if (names === null && source === null) return [scope];
    if (isFull) return [];
    const [item, key = 'index', ...extra] = words(names?.replace(/[()]/g, '')).reverse();
    if (!item || !source || extra.length) throw fault('badLoop');
    const found = rowsOf(evaluate(source, scope), source);
    spend([element], Math.max(found.length - 1, 0), found.length);
    return found.map(([index, value]) => ({
      ...scope,
      variables: { ...scope.variables, total: found.length, [key]: index, [item]: value },
    }));
  }

  function copyElement(element: Element, parent: Node, scope: TemplateScope): void {
    const isTemplate = isA(element, HTMLTemplateElement);
    if (isTemplate && element.getAttributeNames().some((name) => DIRECTIVE.test(name)))
      return copyAll(nodesOf(element), parent, scope);
    const isStyle = element.localName === 'style' || (element.localName === 'xmp' && element.hasAttribute(STYLE_MARK));
    // Any other template is an inner clip's, and is filled in from that clip's parameters.
    const copy = parent.appendChild(isStyle ? inert.createElement('style') : inert.importNode(element, isTemplate));
    copy.removeAttribute(STYLE_MARK);
    for (const given of isStyle ? [] : element.attributes) {
      const name = given.name === STYLE_MARK ? 'style' : given.name;
      const attribute = { name, value: given.value, namespaceURI: given.namespaceURI };
      const isDropped = DIRECTIVE.test(name) || (isConfined && TOP_LAYER.has(name));
      let value = isDropped ? undefined : fillAttribute(element, attribute, scope, complain);
      // A clip's poster is a time, where a video's is an address.
      const isTime = element.localName.startsWith('mc-') && name.endsWith('poster');
      if (value !== undefined && base && !isTime) value = rebaseAttribute(name, value, base);
      if (value === undefined) copy.removeAttribute(name);
      else if (value !== given.value || name !== given.name) writeAttribute(copy, attribute, value);
    }
    if (isStyle) {
      if (element.hasAttribute('media')) copy.setAttribute('media', element.getAttribute('media')!);
      const css = fillCss(element.textContent, scope, complain);
      copy.textContent = base ? rebaseCss(css, base) : css;
    } else if (element.localName === 'script') copy.append(fillSheet(element.textContent, scope, complain));
    else if (!isTemplate) copyAll(element.childNodes, copy, scope);
  }

  function copyAll(sources: Iterable<Node>, parent: Node, scope: TemplateScope): void {
    for (const node of sources) {
      if (isA(node, Text)) parent.appendChild(inert.createTextNode(fillText(node.data, scope, complain)));
      if (!isA(node, Element) || isScript(node)) continue;
      const condition = directive(node, 'if');
      try {
        for (const inner of scopesOf(node, scope))
          if (condition === null || passes(condition, inner)) copyElement(node, parent, inner);
      } catch (error) {
        complain(error);
      }
    }
  }

  /** A faulty condition hides nothing. */
  function passes(condition: string, scope: TemplateScope): boolean {
    try {
      return isTrue(evaluate(condition, scope));
    } catch (error) {
      complain(error);
      return true;
    }
  }

  spend(nodes, 1, 0);
  copyAll(nodes, fragment, { ...outermost, account });
  return fragment;
}

const isScript = (element: Element): boolean =>
  element.localName === 'script' && element.getAttribute('type') !== 'text/mss';

/** A Content Security Policy refuses `style` as an attribute, but not as an object. */
export function writeAttribute(
  element: Element,
  { namespaceURI, name }: Pick<Attr, 'namespaceURI' | 'name'>,
  value: string,
): void {
  if (name === 'style') (element as HTMLElement).style.cssText = value;
  else if (namespaceURI) element.setAttributeNS(namespaceURI, name, value);
  else element.setAttribute(name, value);
}
