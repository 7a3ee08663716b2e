/**
 * Joins the stylesheets of several trees into one, for a picture, which can have no shadow roots. Nothing in a picture
 * changes what a selector matches, so each rule goes to a class that its elements get.
 */
import { parse, type AtRule, type Container } from 'postcss';
import { fetchCss } from './copy.js';

type Tree = Document | ShadowRoot;

const PSEUDO_ELEMENT = /::?(?:before|after|first-line|first-letter)\b.*$|::[\w-]+.*$/;

/** These hold rules for elements. Any other, such as `@keyframes`, is kept as it is. */
const GROUPS = /^(media|supports|container|layer)$/i;

/** What the reader's settings decide. Any other query is answered now, since a picture is scaled and not laid out. */
const READERS_CHOICE = /prefers-|forced-colors|print/i;

const MOST_IMPORTS = 50;

/** In a picture, the viewport is as large as the page shows it. */
export const withFixedViewport = (value: string): string =>
  value.replace(
    /url\([^)]*\)|"[^"]*"|(?<![\w#-])(-?[\d.]+)[dsl]?v(w|h|min|max)\b/gi,
    (whole, amount?: string, side?: string) => {
      const sizes = {
        w: innerWidth,
        h: innerHeight,
        min: Math.min(innerWidth, innerHeight),
        max: Math.max(innerWidth, innerHeight),
      };
      return amount ? `${(Number(amount) * sizes[side!.toLowerCase() as keyof typeof sizes]) / 100}px` : whole;
    },
  );

function matching(tree: Tree, selector: string): Element[] {
  const [, host, part] = /^(.*)::part\(([\w-]+)\)$/.exec(selector) ?? [];
  if (part)
    return matching(tree, host || '*').flatMap(({ shadowRoot }) => [
      ...(shadowRoot?.querySelectorAll(`[part~=${part}]`) ?? []),
    ]);
  const [isHost, condition = '*'] = /^:host(?:\((.*)\))?$/.exec(selector) ?? [];
  if (!CSS.supports(`selector(${selector})`)) return [];
  if (!isHost) return [...tree.querySelectorAll(selector)];
  return tree instanceof ShadowRoot && tree.host.matches(condition) ? [tree.host] : [];
}

export class FlatCss {
  readonly unreadable: string[] = [];
  #classes = 0;
  #imports = 0;

  /** @param copies The picture's element for each of the page's. */
  constructor(private readonly copies: Map<Element, Element>) {}

  async of(css: string, tree: Tree): Promise<string> {
    let root: Container;
    try {
      root = parse(css);
    } catch {
      // The browser forgives more, and writes out what it understood.
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      root = parse(Array.from(sheet.cssRules, ({ cssText }) => cssText).join('\n'));
    }
    return this.#block(root, tree, []);
  }

  async #block({ nodes = [] }: Container, tree: Tree, selectors: string[]): Promise<string> {
    const declarations = nodes.flatMap((node) =>
      node.type === 'decl' ? `${node.prop}:${withFixedViewport(node.value)}${node.important ? '!important' : ''}` : [],
    );
    const subjects = declarations.length ? selectors.flatMap((selector) => this.#classFor(selector, tree) ?? []) : [];
    let css = subjects.length ? `${subjects}{${declarations.join(';')}}` : '';
    const parent = selectors.length > 1 ? `:is(${selectors})` : selectors[0];
    const nested = (selector: string): string => {
      if (!parent) return selector;
      return selector.includes('&') ? selector.replaceAll('&', () => parent) : `${parent} ${selector}`;
    };
    for (const node of nodes) {
      if (node.type === 'rule') css += await this.#block(node, tree, node.selectors.map(nested));
      if (node.type === 'atrule') css += await this.#atRule(node, tree, selectors);
    }
    return css;
  }

  async #atRule(rule: AtRule, tree: Tree, selectors: string[]): Promise<string> {
    const name = rule.name.toLowerCase();
    const { params } = rule;
    if (name === 'charset') return '';
    if (name === 'import') return this.#imported(params, tree);
    if (name === 'font-face') return this.#face(rule);
    if (!rule.nodes) return `${rule.toString()};`;
    if (!GROUPS.test(name)) return withFixedViewport(rule.toString());
    const isDecided = name === 'media' && !READERS_CHOICE.test(params);
    const css = isDecided && !matchMedia(params).matches ? '' : await this.#block(rule, tree, selectors);
    return isDecided || (!css && name !== 'layer') ? css : `@${name} ${params}{${css}}`;
  }

  async #imported(params: string, tree: Tree): Promise<string> {
    const [, address, layer, media] = /^(?:url\()?\s*["']?([^"')]*)["']?\s*\)?\s*(layer(?:\(.*?\))?)?\s*(.*)$/is.exec(
      params,
    )!;
    let css = this.#imports++ < MOST_IMPORTS ? await fetchCss(new URL(address, document.baseURI).href) : '';
    if (css === undefined) this.unreadable.push(address);
    if (css && media) css = `@media ${media}{${css}}`;
    return this.of(css && layer ? `@${layer.replace(/[()]/g, ' ')}{${css}}` : (css ?? ''), tree);
  }

  /** A font service offers many files, of which the text has needed a few. */
  #face(rule: AtRule): string {
    const fetched = new Set(performance.getEntriesByType('resource').map(({ name }) => name));
    const isUsed = (source: string): boolean => {
      const address = /url\(\s*["']?([^"')]*)/i.exec(source)?.[1];
      return !address || address.startsWith('data:') || fetched.has(new URL(address, document.baseURI).href);
    };
    let hasFile = false;
    rule.walkDecls('src', (declaration) => {
      declaration.value = declaration.value
        .split(/(?<=\)),\s*/)
        .filter(isUsed)
        .join();
      hasFile ||= !!declaration.value;
    });
    return hasFile ? rule.toString() : '';
  }

  #classFor(selector: string, tree: Tree): string | undefined {
    const pseudo = selector.includes('::part(') ? '' : (PSEUDO_ELEMENT.exec(selector)?.[0] ?? '');
    const subject = selector.slice(0, selector.length - pseudo.length).replace(/(?<=^|[\s>+~])$/, '*');
    const copies = matching(tree, subject).flatMap((element) => this.copies.get(element) ?? []);
    if (!copies.length) return;
    const name = `_${(this.#classes++).toString(36)}`;
    for (const copy of copies) copy.classList.add(name);
    // `:is(*, …)` matches anything, and has the weight of its selector. Rules from outside a host beat those from inside.
    const isWeightless = /^:host(\(.*\))?$|^\*$/.test(subject);
    return `.${name}${isWeightless ? '' : `:is(*,${subject.replace(/::part\(.*/, ' a')})`}${pseudo}`;
  }
}
