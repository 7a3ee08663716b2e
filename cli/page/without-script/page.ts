/** The live page as HTML and CSS. Shadow roots stay, written as templates, so that every selector means what it did. */
import { stageOf } from '../choice.js';
import { Inliner } from '../inline.js';
import type { Exported } from '../protocol.js';
import { copyOf, textOf } from './copy.js';
import { PLAYS, type AnimationRules } from './rules.js';
import { fitting, LENGTHS } from './scaling.js';

/** Has CSS scale a stage to its room, as script does on the live page. */
function fit(stage: HTMLElement, copies: Map<Element, Element>): void {
  const canvas = stage.firstElementChild as HTMLElement;
  const width = parseFloat(canvas.style.width);
  const height = parseFloat(canvas.style.height) || canvas.offsetHeight || 1;
  const add = (element: Element, css: string): void =>
    copies
      .get(element)!
      .setAttribute('style', `${element.getAttribute('style')!.replace(/ transform: [^;]*;/, '')} ${css}`);
  // The box that is measured is not the stage's own, since a container has no width to ask for.
  const room = Object.assign(document.createElement('div'), {
    style: 'position: absolute; inset: 0; container-type: size',
  });
  copies.get(canvas)!.replaceWith(room);
  room.append(copies.get(canvas)!);
  add(
    canvas,
    fitting('cq', width, height) +
      ` transform: translate(calc((100cqw - ${width}px * var(--mc-fit)) / 2)) scale(var(--mc-fit))`,
  );
}

/** No script will define our tags, and they must look as if one had. The specificity is the same. */
const asIfReady = (css: string): string => css.replace(/:defined\b|:state\(ready\)/g, ':nth-child(n)');

export async function writePage(rules: AnimationRules): Promise<Omit<Exported, 'warnings'>> {
  const home = document.implementation.createHTMLDocument();
  const copies = new Map<Element, Element>();
  const outside = new Set<string>();
  const hasEntrances = !!document.querySelector('[data-mc-enter]');
  const styleOf = (css: string): HTMLStyleElement =>
    Object.assign(home.createElement('style'), { textContent: asIfReady(css).replace(/<(?=\/style)/gi, '\\3c ') });

  async function addStyles(tree: Document | ShadowRoot, parent: ParentNode, more = ''): Promise<void> {
    const texts = [...(await Promise.all(tree.adoptedStyleSheets.map(textOf))), more + rules.css(tree)];
    for (const css of texts) if (css) parent.append(styleOf(css));
  }

  async function copyLink(link: HTMLLinkElement): Promise<Element | undefined> {
    if (/motion-clip\.css/.test(link.href) && !hasEntrances) return;
    const css = link.href.startsWith(location.origin) ? await textOf(link.sheet!) : undefined;
    if (css === undefined) outside.add(link.href);
    return css === undefined ? copyOf(link, home) : Object.assign(styleOf(css), link.media && { media: link.media });
  }

  async function copyChildren(source: ParentNode, parent: ParentNode): Promise<void> {
    for (const node of source.childNodes) {
      const copy = node instanceof Element ? await copyElement(node) : node instanceof Text && node.data;
      if (copy) parent.append(copy);
    }
  }

  async function copyElement(element: Element): Promise<Element | undefined> {
    if (element.matches('script:not([type$=json]), meta[charset], base')) return;
    if (element instanceof HTMLLinkElement && element.sheet) return copyLink(element);
    const copy = copyOf(element, home);
    copies.set(element, copy);
    if (rules.numbers.has(element)) copy.setAttribute(PLAYS, `${rules.numbers.get(element)}`);
    if (element.shadowRoot) {
      const template = copy.appendChild(home.createElement('template'));
      template.setAttribute('shadowrootmode', 'open');
      await copyChildren(element.shadowRoot, template.content);
      await addStyles(element.shadowRoot, template.content);
    }
    if (element.localName === 'style') copy.textContent = asIfReady(element.textContent);
    else await copyChildren(element, copy);
    return copy;
  }

  home.documentElement.replaceWith((await copyElement(document.documentElement))!);
  const stages = [...copies.keys()].flatMap((element) => stageOf(element) ?? []);
  for (const stage of stages) fit(stage, copies);
  // Adopted sheets come after all others.
  await addStyles(document, home.body, stages.length ? LENGTHS : '');
  const inliner = new Inliner();
  await inliner.markup(home, document.baseURI);
  home.head.insertAdjacentHTML('afterbegin', '<meta charset="utf-8">');
  return { text: `<!doctype html>\n${home.documentElement.outerHTML}\n`, outside: [...outside, ...inliner.outside] };
}
