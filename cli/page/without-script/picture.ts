/** One clip as an SVG that plays in an `<img>`. */
import { stageOf } from '../choice.js';
import { Inliner } from '../inline.js';
import type { Framing, Exported } from '../protocol.js';
import { copyOf, textOf } from './copy.js';
import { FlatCss, withFixedViewport } from './flat-css.js';
import { PLAYS, type AnimationRules } from './rules.js';
import { fitting, LENGTHS } from './scaling.js';

const SVG = 'http://www.w3.org/2000/svg';
const HTML = 'http://www.w3.org/1999/xhtml';

const UNSEEN = 'script, style, link, template, source, noscript, mc-player, mc-effect:empty, mc-cue';

// eslint-disable-next-line no-control-regex
const NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

const addStyle = (copy: Element, css: string): void =>
  copy.setAttribute('style', `${copy.getAttribute('style') ?? ''};${css.replace(/;|$/g, '!important$&')}`);

function childrenShown(element: Element): Node[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** The tree as the browser draws it, with no shadow roots. */
function flatten(element: Element, home: Document, copies: Map<Element, Element>): Element {
  const copy = copyOf(element, home);
  copies.set(element, copy);
  for (const { name, namespaceURI } of [...copy.attributes])
    if (!namespaceURI && !/^(?!xmlns$)[a-z_][\w.-]*$/i.test(name)) copy.removeAttribute(name);
  if (copy.hasAttribute('style')) copy.setAttribute('style', withFixedViewport(copy.getAttribute('style')!));
  if (element instanceof HTMLImageElement) {
    if (element.srcset) addStyle(copy, `width:${getComputedStyle(element).width}`);
    for (const name of ['srcset', 'loading']) copy.removeAttribute(name);
    copy.setAttribute('src', element.currentSrc || element.src);
  }
  for (const node of childrenShown(element)) {
    if (node instanceof Text) copy.append(node.data.replace(NOT_IN_XML, ''));
    else if (node instanceof Element && !node.matches(UNSEEN)) copy.append(flatten(node, home, copies));
  }
  return copy;
}

function backgroundBehind(ancestors: Element[]): string {
  const styles = ancestors.map((element) => getComputedStyle(element));
  const painted = styles.find(
    (style) => style.backgroundImage !== 'none' || style.backgroundColor !== 'rgba(0, 0, 0, 0)',
  );
  return painted ? `${painted.backgroundImage}, linear-gradient(${painted.backgroundColor} 0 0) white` : 'white';
}

async function stylesOf(trees: (Document | ShadowRoot)[], flat: FlatCss): Promise<string> {
  let css = '';
  for (const tree of trees) {
    for (const sheet of [...tree.styleSheets, ...tree.adoptedStyleSheets].filter(({ disabled }) => !disabled)) {
      const text = await textOf(sheet);
      if (text === undefined) flat.unreadable.push(sheet.href!);
      else css += await flat.of(sheet.media.length ? `@media ${sheet.media}{${text}}` : text, tree);
    }
  }
  return css;
}

/** How far a margin that reaches through the clip pushes it down. Only layout can tell. */
function dropOf(svg: Element, clip: Element): number {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const mark = [...svg.querySelectorAll('*')].indexOf(clip);
  const copy = frame.contentDocument!.body.appendChild(frame.contentDocument!.importNode(svg, true));
  const drop = (copy.querySelectorAll('*')[mark] as HTMLElement).offsetTop;
  frame.remove();
  return drop;
}

/** @param shown The clip, or the element that is its scene. */
export async function writePicture(
  shown: Element,
  rules: AnimationRules,
  picture: Framing,
): Promise<Omit<Exported, 'warnings'>> {
  const { width, height } = picture.box;
  const home = document.implementation.createDocument(SVG, 'svg');
  const make = (space: string, name: string, attributes: Record<string, string | number> = {}): Element => {
    const element = home.createElementNS(space, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, `${value}`);
    return element;
  };
  const copies = new Map<Element, Element>();
  const clip = flatten(shown, home, copies);
  const stage = stageOf(shown);
  const place = `margin:0;position:relative;inset:auto;float:none;max-width:none;box-sizing:border-box;width:${width}px`;
  addStyle(
    clip,
    stage
      ? `${place};display:block;padding:0;border:0`
      : `${place};min-height:${(shown as HTMLElement).offsetHeight}px`,
  );

  // Its ancestors are there only for what it inherits.
  const ancestors: Element[] = [];
  let content = clip;
  for (let ancestor = shown.parentElement; ancestor; ancestor = ancestor.parentElement) {
    const copy = make(HTML, 'div', { style: ancestor.getAttribute('style') ?? '' });
    for (const name of ['lang', 'dir'])
      if (ancestor.hasAttribute(name)) copy.setAttribute(name, ancestor.getAttribute(name)!);
    addStyle(copy, 'display:contents');
    copy.append(content);
    copies.set(ancestor, (content = copy));
    ancestors.push(ancestor);
  }
  for (const [target, number] of rules.numbers) copies.get(target)?.setAttribute(PLAYS, `${number}`);

  const flat = new FlatCss(copies);
  const trees = [...copies.keys()].flatMap(({ shadowRoot }) => shadowRoot ?? []).reverse();
  const style = make(SVG, 'style');
  style.textContent = (await stylesOf([...trees, document], flat)) + withFixedViewport(rules.css()) + LENGTHS;
  const background = picture.transparent ? 'none' : backgroundBehind(ancestors);
  const sheet = make(HTML, 'div', {
    style: `transform-origin:0 0;transform:scale(var(--mc-fit));overflow:hidden;width:${width}px;height:${height}px;background:${background}`,
  });
  const holder = sheet.appendChild(make(HTML, 'div', { style: 'display:flow-root' }));
  holder.append(content);
  // WebKit leaves the viewBox out for whatever is positioned or animated. So that is undone for all, and CSS scales instead.
  const undone = `${fitting('v', width, height)} overflow: visible; transform: scale(calc(1 / var(--mc-fit)))`;
  const foreign = make(SVG, 'foreignObject', { width, height, style: undone });
  foreign.append(sheet);

  const svg = make(SVG, 'svg', {
    width: width * picture.scale,
    height: height * picture.scale,
    viewBox: `0 0 ${width} ${height}`,
    'font-size': getComputedStyle(document.documentElement).fontSize,
  });
  svg.append(style, foreign);
  const drop = stage ? 0 : dropOf(svg, clip);
  if (drop) holder.setAttribute('style', `display:flow-root;margin-top:${-drop}px`);
  const inliner = new Inliner(true);
  await inliner.markup(svg, document.baseURI);
  return { text: `${new XMLSerializer().serializeToString(svg)}\n`, outside: [...flat.unreadable, ...inliner.outside] };
}
