import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { LightElement } from '../light-element.js';
import { closest, isOurs, type Markup, type Tag } from '../markup/markup.js';
import { moveThing } from '../markup/scene.js';
import { titleOf } from './titles.js';

const UNLISTED = /^(html|head|body|meta|title|link|style|script|template|br|source|defs)$/;

const depthOf = ({ parent }: Tag): number => (parent ? depthOf(parent) + Number(!UNLISTED.test(parent.name)) : 0);

/**
 * The tags of the markup, as a list.
 *
 * @fires {CustomEvent<Tag>} tag-picked
 * @fires {CustomEvent<Edit>} edit-made
 */
export class PlaygroundLayers extends LightElement {
  static override properties: PropertyDeclarations = { markup: { attribute: false }, tag: { attribute: false } };

  declare markup?: Markup;
  declare tag?: Tag;

  /** A drawing shows its parts while it, or one of them, is selected. */
  get #listed(): Tag[] {
    const drawingOf = (tag?: Tag): Tag | undefined => closest(tag, ({ name }) => name === 'svg');
    const open = drawingOf(this.tag);
    return (this.markup?.tags ?? []).filter(
      (tag) =>
        !UNLISTED.test(tag.name) &&
        !closest(tag, ({ name }) => name === 'defs') &&
        (drawingOf(tag.parent) ?? open) === open,
    );
  }

  #onKeyDown(event: KeyboardEvent): void {
    const listed = this.#listed;
    const place = listed.indexOf(this.tag!);
    const next = { ArrowDown: place + 1, ArrowUp: Math.max(place - 1, 0), Home: 0, End: listed.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    if (event.altKey && event.key.startsWith('Arrow') && this.tag)
      this.tell('edit-made', moveThing(this.markup!, this.tag, event.key === 'ArrowUp' ? -1 : 1));
    else if (listed[next]) this.tell('tag-picked', listed[next]);
  }

  protected override updated(): void {
    const list = this.firstElementChild!;
    const item = this.querySelector<HTMLElement>('[aria-selected=true]');
    // Only the list may scroll, and not the page.
    if (item)
      list.scrollTop = Math.min(
        Math.max(list.scrollTop, item.offsetTop + item.offsetHeight - list.clientHeight),
        item.offsetTop,
      );
  }

  protected override render(): TemplateResult {
    const listed = this.#listed;
    const item = (tag: Tag): TemplateResult => {
      const [name, detail] = titleOf(this.markup!, tag);
      return html`<li
        id="layer-${tag.index}"
        role="option"
        aria-selected=${tag === this.tag}
        class=${isOurs(tag) ? tag.name : 'scenery'}
        style="--depth: ${Math.min(depthOf(tag), 8)}"
        @click=${() => this.tell('tag-picked', tag)}
      >
        <b>${name}</b> ${detail}
      </li>`;
    };
    return html`<ul
      class="layers"
      role="listbox"
      aria-label="Layers"
      tabindex="0"
      @keydown=${this.#onKeyDown}
      aria-activedescendant=${listed.includes(this.tag!) ? `layer-${this.tag!.index}` : nothing}
    >
      ${listed.map(item)}
    </ul>`;
  }
}
