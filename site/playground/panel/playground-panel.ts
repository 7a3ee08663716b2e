import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { loadNames, type Names } from '../catalogue.js';
import { LightElement } from '../light-element.js';
import { attributeChanges, textChanges, textIn, type Edit } from '../markup/changes.js';
import {
  canJoinClip,
  CLIP_OCCASIONS,
  EFFECT_OCCASIONS,
  occasionOfClip,
  occasionOfEffect,
  removeTag,
  setClipOccasion,
  setEffectOccasion,
} from '../markup/effects.js';
import { isClip, isCode, isOurs, isScenery, type Markup, type Tag } from '../markup/markup.js';
import { moveThing, neighbourOf } from '../markup/scene.js';
import { AttributeControls } from './attributes.js';
import { menu, row, shownOnly, text } from './controls.js';
import { titleOf } from './titles.js';
import { valueList } from './values.js';

const STYLES = {
  color: '#f72585',
  background: '#4361ee',
  'font-size': '24px',
  'font-weight': '700',
  width: '120px',
  height: '120px',
  padding: '12px',
  'border-radius': '12px',
  opacity: '0.5',
  'text-align': 'center',
  display: 'inline-block',
};

/** What an element of some kind is likely to need, besides the attributes that it has. */
const USUAL: Record<string, string[]> = { a: ['href'], img: ['alt'] };

/** An element that is meant for text, and has none yet. */
const isBlank = ({ name, children, texts, content, to }: Tag): boolean =>
  /^(h\d|p|a|span|button|li)$/.test(name) && !children.length && !texts.length && content.to < to;

/**
 * Edits the selected tag.
 *
 * @fires {CustomEvent<Edit>} edit-made
 * @fires effect-wanted
 */
export class PlaygroundPanel extends LightElement {
  static override properties: PropertyDeclarations = {
    markup: { attribute: false },
    tag: { attribute: false },
    names: { state: true },
  };

  declare markup?: Markup;
  declare tag?: Tag;
  declare private names?: Names;

  readonly #apply = (edit: Edit): void => this.tell('edit-made', edit);

  override connectedCallback(): void {
    super.connectedCallback();
    // Without the list, only presets and their options have no menus.
    loadNames().then(
      (names) => (this.names = names),
      () => undefined,
    );
  }

  #occasion(markup: Markup, tag: Tag): TemplateResult | typeof nothing {
    const label = 'plays';
    if (isClip(tag)) {
      const value = occasionOfClip(markup, tag);
      const set = (next?: string): void => this.#apply(setClipOccasion(markup, tag, next!));
      return value ? row(label, menu({ label, value, set }, CLIP_OCCASIONS)) : shownOnly(label, 'as its triggers say');
    }
    const value = tag.name === 'mc-effect' && occasionOfEffect(markup, tag);
    if (!value) return nothing;
    const { clip, ...reactions } = EFFECT_OCCASIONS;
    const choices = value === 'clip' || canJoinClip(markup, tag) ? { clip, ...reactions } : reactions;
    return row(
      label,
      menu({ label, value, set: (next) => this.#apply(setEffectOccasion(markup, tag, next!)) }, choices),
    );
  }

  #order(markup: Markup, tag: Tag): TemplateResult {
    const button = (words: string, step: -1 | 1): TemplateResult =>
      html`<button
        aria-label="Move ${words.toLowerCase()}"
        ?disabled=${!neighbourOf(markup, tag, step)}
        @click=${() => this.#apply(moveThing(markup, tag, step))}
      >
        ${words}
      </button>`;
    return row('move', [button('Back', -1), button('Forward', 1)], 'What comes later is drawn in front.');
  }

  #element(markup: Markup, tag: Tag): TemplateResult {
    const setter = (name: string) => (value?: string) =>
      this.#apply({ changes: attributeChanges(markup, tag, name, value) });
    const names = [...new Set([...tag.attributes.map(({ name }) => name), 'class', ...(USUAL[tag.name] ?? [])])].filter(
      (name) => name !== 'style',
    );
    const runs = isBlank(tag) ? [tag.content] : tag.texts;
    return html`${runs.map((run) => {
      const set = (next = ''): void => this.#apply({ changes: textChanges(markup, run, next) });
      return row('text', text({ label: 'text', value: isBlank(tag) ? '' : textIn(markup, run), set }));
    })}
    ${names.map((name) => {
      const value = markup.get(tag, name);
      return (value?.length ?? 0) > 300
        ? shownOnly(name, value!)
        : row(name, text({ label: name, value, set: setter(name) }));
    })}
    ${this.#order(markup, tag)}
    ${valueList({ label: 'style', value: markup.get(tag, 'style'), set: setter('style') }, STYLES)}`;
  }

  #body(markup: Markup, tag: Tag): TemplateResult {
    if (isCode(tag)) return html`<p>Change this in the code.</p>`;
    if (!isOurs(tag)) return this.#element(markup, tag);
    return html`${this.#occasion(markup, tag)}${new AttributeControls(markup, tag, this.names, this.#apply).render()}`;
  }

  protected override render(): TemplateResult {
    const { markup, tag } = this;
    if (!markup || !tag) return html`<p>Click something in the preview, or a layer, to change it or to animate it.</p>`;
    return html`<header>
        <h2>${titleOf(markup, tag).join(' ')}</h2>
        ${isScenery(tag) ? html`<button class="button primary" @click=${() => this.tell('effect-wanted')}>Add effect</button>` : nothing}
        <button @click=${() => this.#apply(removeTag(markup, tag))}>Delete</button>
      </header>
      ${keyed(tag.index, this.#body(markup, tag))}`;
  }
}
