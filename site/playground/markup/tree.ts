/** The markup as elements that do nothing, so that the browser can say what a selector picks. */
import { writtenOn } from '../../../src/core/definition/index.js';
import { isPlainCss, match } from '../../../src/core/scene/index.js';
import { indexOf } from '../messages.js';
import { attributeChanges, type Change } from './changes.js';
import type { Markup, Tag } from './markup.js';

/** A selector does not look inside these from outside. */
const SCENES = 'mc-clip, mc-geom-board, template';

/** With a `selector`, each has those of its children look inside its matches. */
const GROUPS = ':is(mc-group, mc-sequence, mc-step):is([selector], [data-selector])';

export class Tree {
  /** Stands for the page that the markup will be on. */
  readonly page: Element;
  readonly #elements = new Map<number, Element>();
  /** The elements that have got a class here, which the markup does not have yet. */
  readonly #marked = new Set<Element>();

  constructor(readonly markup: Markup) {
    const { content } = Object.assign(document.createElement('template'), { innerHTML: markup.annotated });
    this.page = content.ownerDocument.createElement('div');
    this.#takeIn(this.page, content);
  }

  /** What the markup needs for the classes that were given. */
  get classChanges(): Change[] {
    return [...this.#marked].flatMap((element) =>
      attributeChanges(this.markup, this.tagOf(element)!, 'class', element.getAttribute('class')!),
    );
  }

  /** There is none for an element that the browser adds, such as `<tbody>`. */
  tagOf(element: Element): Tag | undefined {
    return this.markup.tags[indexOf(element)];
  }

  giveClass(element: Element, name: string): void {
    element.setAttribute('class', `${element.getAttribute('class') ?? ''} ${name}`.trimStart());
    this.#marked.add(element);
  }

  /** There is none for a tag that the browser drops, such as `<body>`. */
  elementOf(tag: Tag): Element | undefined {
    return this.#elements.get(tag.index);
  }

  /** The clip or the template whose content an element is, or else the page. */
  sceneAround(element: Element): Element {
    return element.parentElement?.closest(SCENES) ?? this.page;
  }

  /** The elements in which a tag's `selector` looks. */
  rootsOf(element: Element): Element[] {
    const outer = element.parentElement?.closest(`${GROUPS}, mc-clip, mc-geom-board`);
    if (!outer) return [this.page];
    if (outer.matches(GROUPS)) return this.picked(this.rootsOf(outer), writtenOn(outer, 'selector')!);
    const scope = writtenOn(outer, 'scope');
    return scope ? this.picked([this.page], scope) : [outer.querySelector(':scope > template') ?? outer];
  }

  /** @param crosses Whether it also looks inside clips, as a trigger's `source` does. */
  picked(roots: Element[], selector: string, crosses = false): Element[] {
    const isInReach = (element: Element, root: Element): boolean => {
      const scene = crosses ? element.closest('template') : this.sceneAround(element);
      return !scene || scene.contains(root);
    };
    try {
      const matchesIn = (root: Element): Element[] => match([root], selector).filter((one) => isInReach(one, root));
      return isPlainCss(selector) ? [...new Set(roots.flatMap(matchesIn))] : [];
    } catch {
      // The list of problems says what is wrong with it.
      return [];
    }
  }

  /** A template's content becomes its children, where selectors can reach it. */
  #takeIn(parent: Element, content: DocumentFragment): void {
    parent.append(content);
    for (const element of parent.querySelectorAll('*')) {
      this.#elements.set(indexOf(element), element);
      if (element instanceof HTMLTemplateElement) this.#takeIn(element, element.content);
    }
  }
}
