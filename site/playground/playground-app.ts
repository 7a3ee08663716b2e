import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { Actions, type Desk } from './actions.js';
import { lossReport } from './cms/loss-report.js';
import type { Loss } from './cms/losses.js';
import type { MarkupChange, PlaygroundEditor } from './editor/playground-editor.js';
import { LightElement } from './light-element.js';
import { attributeChanges, type Edit } from './markup/changes.js';
import { removeTag } from './markup/effects.js';
import { outcomeOf, withoutWaypoint } from './markup/gestures.js';
import type { Markup, Tag } from './markup/markup.js';
import { holdsText, wordsOf } from './markup/passage.js';
import { rewording } from './markup/words.js';
import type { Deed, Gesture, KeyCommand, Problem, Spacing } from './messages.js';
import type { PlaygroundPicker } from './pickers/playground-picker.js';
import type { PlaygroundPreview } from './playground-preview.js';
import { commandOf } from './shortcuts.js';
import { STARTER } from './starter.js';
import { fromAddress, fromStorage, save } from './store.js';

const TYPING_PAUSE = 200;
const TIP =
  'Click something to select it, drag it at the playhead, or double-click its text. Or type, and see it move.';
const EMPTIED = 'With no words it could not be clicked, so the old ones stay. Press Delete to remove it.';
const REFUSAL = 'Words in a line cannot be moved or turned. In the panel, add display to their style first.';

/** Joins the code, the preview, the layers and the panel. The code is the only document, and its cursor is the selection. */
export class PlaygroundApp extends LightElement implements Desk {
  static override properties: PropertyDeclarations = {
    status: { state: true },
    markup: { state: true },
    selected: { state: true },
    isCodeFolded: { state: true },
    hasHandles: { state: true },
  };

  /** The outcome of the last action. It is about the text as it was, so a change clears it. */
  declare private status?: { text: string; losses?: Loss[] };
  declare private markup?: Markup;
  declare private selected?: Tag;
  declare private isCodeFolded: boolean;
  declare private hasHandles: boolean;
  readonly #stored = fromStorage();
  readonly #initial = fromAddress() ?? this.#stored ?? STARTER.markup;
  /** The work of an earlier visit, if a link has opened other markup. It stays stored until that is changed. */
  readonly #earlier = [this.#initial, STARTER.markup].includes(this.#stored!) ? undefined : this.#stored;
  readonly #actions = new Actions(this);
  /** Set while text is being typed in the preview. That text comes a moment after a press that ends it. */
  #afterTyping?: KeyCommand[];
  /** The field whose typing is not in the markup yet. */
  #draft?: EventTarget | null;
  #timer?: number;
  #connection?: AbortController;

  constructor() {
    super();
    this.isCodeFolded = false;
    this.hasHandles = true;
    if (this.#earlier) this.say('This came from a link. Undo brings your earlier work back.');
  }

  get editor(): PlaygroundEditor {
    return this.querySelector('playground-editor')!;
  }

  get picker(): PlaygroundPicker {
    return this.querySelector('playground-picker')!;
  }

  get #preview(): PlaygroundPreview {
    return this.querySelector('playground-preview')!;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    addEventListener('hashchange', () => this.#followAddress(), { signal });
    addEventListener('pagehide', () => this.#save(), { signal });
    addEventListener('keydown', (event) => this.#onKeyDown(event), { signal });
    this.addEventListener('input', ({ target }) => (this.#draft = target), { signal });
    this.addEventListener('change', () => (this.#draft = undefined), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    clearTimeout(this.#timer);
  }

  focusLayers(): void {
    this.querySelector<HTMLElement>('.layers')!.focus({ preventScroll: true });
  }

  open(markup: string): void {
    this.#preview.startAfresh();
    this.editor.replace(markup);
  }

  say(text: string, losses?: Loss[]): void {
    this.status = { text, losses };
  }

  #publish(): void {
    this.#endTyping();
    clearTimeout(this.#timer);
    this.#preview.show(this.editor.markup.annotated, this.editor.selected?.index);
    this.#preview.send({ type: 'handles', areOn: this.hasHandles });
    this.#save();
  }

  #save(): void {
    const { text } = this.editor.markup;
    const isUntouched = !!this.#earlier && text === this.#initial && text === fromAddress();
    if (!isUntouched && !save(text)) this.say('Your work is too large for the browser to keep. Use Save.');
  }

  #onChange({ detail: { cause, keepsTags } }: CustomEvent<MarkupChange>): void {
    this.status = undefined;
    this.#preview.outdate(keepsTags, ({ typing: 'finished', replay: 'all' } as const)[cause as string]);
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#publish(), /typing|bar/.test(cause) ? TYPING_PAUSE : 0);
  }

  #onSelection(): void {
    this.markup = this.editor.markup;
    this.selected = this.editor.selected;
    this.#preview.select(this.editor.selected?.index);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const target = event.target as Element;
    const isWritten = !!target.closest('playground-panel') && target !== this.#draft;
    const command = !target.closest('dialog') && commandOf(event, isWritten);
    if (!command) return;
    event.preventDefault();
    this.#command(command);
  }

  #command(command: KeyCommand): void {
    const { editor } = this;
    if (this.#afterTyping) this.#afterTyping.push(command);
    else if (command !== 'delete') editor[command]();
    else if (editor.selected) editor.apply(removeTag(editor.markup, editor.selected));
  }

  #beginTyping(tag: Tag | undefined, spacing: Spacing): void {
    if (!tag || !holdsText(tag)) return;
    const text = wordsOf({ markup: this.editor.markup, tag, spacing });
    if (!text) return this.say('That box has no words of its own. Double-click a text inside it.');
    if (text.includes('{{')) return this.say('A template fills that text in. Change it in the panel.');
    this.#afterTyping = [];
    this.#preview.send({ type: 'words', tagIndex: tag.index, spacing, text });
  }

  #endTyping(): void {
    const commands = this.#afterTyping ?? [];
    this.#afterTyping = undefined;
    for (const command of commands) this.#command(command);
  }

  #onDeed(deed: Deed): void {
    const { editor } = this;
    const { markup } = editor;
    switch (deed.type) {
      case 'key':
        return this.#command(deed.command);
      case 'refusal':
        return this.say(REFUSAL);
      case 'typing':
        return this.#beginTyping(markup.tags[deed.tagIndex], deed.spacing);
      case 'select':
        return editor.select(markup.tags[deed.tagIndex]);
      case 'waypoint': {
        const tag = markup.tags[deed.tagIndex];
        return tag && editor.apply({ changes: withoutWaypoint(markup, tag, deed.place) });
      }
      case 'edit': {
        const { tagIndex, attribute, value } = deed.edit;
        const tag = markup.tags[tagIndex];
        return tag && editor.apply({ changes: attributeChanges(markup, tag, attribute, value) }, 'bar');
      }
      case 'text':
        return this.#writeText(markup.tags[deed.tagIndex], deed.spacing, deed.text);
      case 'gesture':
        return this.#writeGesture(deed.gesture);
    }
  }

  #writeText(tag: Tag | undefined, spacing: Spacing, text?: string): void {
    if (text?.trim() === '') this.say(EMPTIED);
    else if (tag && text) {
      const [edit, remark] = rewording({ markup: this.editor.markup, tag, spacing }, text);
      if (edit.changes.length) this.editor.apply(edit);
      if (remark) this.say(remark);
    }
    this.#endTyping();
  }

  #writeGesture(gesture: Gesture): void {
    const [edit, words] = outcomeOf(this.editor.markup, gesture);
    if (edit) this.editor.apply(edit);
    // The preview shows the gesture until it gets markup, changed or not.
    this.#publish();
    this.say(words);
  }

  #followAddress(): void {
    const markup = fromAddress();
    if (markup !== undefined && markup !== this.editor.markup.text) this.open(markup);
  }

  #dismissLosses(): void {
    this.status = undefined;
    // The button that had the focus is gone.
    this.querySelector<HTMLElement>('#snippet')!.focus();
  }

  #toggleHandles(): void {
    this.hasHandles = !this.hasHandles;
    this.#preview.send({ type: 'handles', areOn: this.hasHandles });
  }

  protected override render(): TemplateResult {
    const { text, losses } = this.status ?? {};
    const actions = this.#actions;
    const does = (action: () => unknown) => (): void => actions.attempt(action);
    const apply = ({ detail }: CustomEvent<Edit>): void => this.editor.apply(detail);
    return html`
      <div class="pick" role="group" aria-label="Start">
        <button class="opens" @click=${does(actions.offerStages)}>New</button>
        <button @click=${does(actions.openFile)}>Open</button>
        <button class="opens" @click=${does(actions.offerExamples)}>Examples</button>
        <button aria-pressed=${!this.isCodeFolded} @click=${() => (this.isCodeFolded = !this.isCodeFolded)}>
          Code
        </button>
      </div>
      <div class="tools" role="group" aria-label="Edit">
        <button class="opens" @click=${does(actions.offerThings)}>Add</button>
        <button class="opens" @click=${does(actions.offerPresets)}>Presets</button>
        <button class="opens" @click=${does(actions.offerEasings)}>Easings</button>
        <button @click=${() => this.#preview.send({ type: 'play' })} title="Plays, or pauses">Play</button>
        <button
          aria-pressed=${this.hasHandles}
          @click=${this.#toggleHandles}
          title="Turn it off to use the preview as a reader would"
        >
          Handles
        </button>
        <button class="icon" aria-label="Undo" title="Undo" @click=${() => this.#command('undo')}>↶</button>
        <button class="icon" aria-label="Redo" title="Redo" @click=${() => this.#command('redo')}>↷</button>
      </div>
      <playground-preview
        @markup-wanted=${this.#publish}
        @problems-found=${({ detail }: CustomEvent<Problem[]>) => this.editor.showProblems(detail)}
        @deed-done=${({ detail }: CustomEvent<Deed>) => this.#onDeed(detail)}
      ></playground-preview>
      <section class="side" aria-label="Layers and panel">
        <playground-layers
          .markup=${this.markup}
          .tag=${this.selected}
          @tag-picked=${({ detail }: CustomEvent<Tag>) => this.editor.select(detail)}
          @edit-made=${apply}
        ></playground-layers>
        <playground-panel
          .markup=${this.markup}
          .tag=${this.selected}
          @edit-made=${apply}
          @effect-wanted=${does(actions.offerEffects)}
        ></playground-panel>
      </section>
      <playground-editor
        class=${this.isCodeFolded ? 'folded' : ''}
        .initial=${this.#initial}
        .earlier=${this.#earlier}
        @markup-change=${this.#onChange}
        @selection-change=${this.#onSelection}
        @code-wanted=${() => (this.isCodeFolded = false)}
      ></playground-editor>
      <div class="share" role="group" aria-label="Share">
        <button class="opens" @click=${does(actions.offerSaving)}>Save</button>
        <button @click=${does(actions.copyLink)}>Copy link</button>
        <button id="snippet" @click=${does(actions.copySnippet)}>Copy for a CMS</button>
        <button class="button primary" @click=${does(actions.download)}>Download page</button>
      </div>
      <div class="outcome ${text ? 'said' : ''}">
        <p role="status">${text}</p>
        ${text ? nothing : html`<p class="tip">${TIP}</p>`}
        ${losses?.length ? lossReport(losses, () => this.#dismissLosses()) : nothing}
      </div>
      <playground-picker></playground-picker>
    `;
  }
}
