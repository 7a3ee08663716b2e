import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { loadExamples, loadNames, type Example } from './catalogue.js';
import { copy } from './clipboard.js';
import { lossReport } from './cms/loss-report.js';
import type { Loss } from './cms/losses.js';
import { snippetOf } from './cms/snippet.js';
import { download } from './download.js';
import type { MarkupChange, PlaygroundEditor } from './editor/playground-editor.js';
import { LightElement } from './light-element.js';
import type { BarEdit, Problem } from './messages.js';
import type { PlaygroundPicker } from './pickers/playground-picker.js';
import { easingTiles, exampleTiles, presetTiles } from './pickers/tiles.js';
import type { PlaygroundPreview } from './playground-preview.js';
import { STARTER } from './starter.js';
import { fromAddress, fromStorage, linkTo, save } from './store.js';

/** The outcome of the last action. It is about the text as it was, so a change clears it. */
interface Status {
  text: string;
  losses?: Loss[];
  /** The work that an example took the place of. */
  replaced?: string;
}

const TYPING_PAUSE = 200;
const TIP = 'Type to see it move. Drag a bar of the timeline, or use the arrow keys on it, to change its timing.';
const EFFECT_HINT = 'Goes on the effect at the cursor.';

/** Joins the editor, the preview and the pickers, and carries out what the toolbar offers. */
export class PlaygroundApp extends LightElement {
  static override properties: PropertyDeclarations = { status: { state: true } };

  declare private status?: Status;
  readonly #initial = fromAddress() ?? fromStorage() ?? STARTER.markup;
  #timer?: number;
  #connection?: AbortController;

  get #editor(): PlaygroundEditor {
    return this.querySelector('playground-editor')!;
  }

  get #preview(): PlaygroundPreview {
    return this.querySelector('playground-preview')!;
  }

  get #picker(): PlaygroundPicker {
    return this.querySelector('playground-picker')!;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    addEventListener('hashchange', () => this.#followAddress(), { signal });
    addEventListener('pagehide', () => save(this.#editor.markup), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    clearTimeout(this.#timer);
  }

  #publish(): void {
    save(this.#editor.markup);
    this.#preview.show(this.#editor.annotatedMarkup);
  }

  #onChange({ detail }: CustomEvent<MarkupChange>): void {
    this.status = undefined;
    this.#preview.outdate(detail.isByBar);
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#publish(), TYPING_PAUSE);
  }

  #open(markup: string): void {
    this.#preview.startAfresh();
    this.#editor.replace(markup);
  }

  #followAddress(): void {
    const markup = fromAddress();
    if (markup !== undefined && markup !== this.#editor.markup) this.#open(markup);
  }

  #useExample({ title, markup }: Example): void {
    const replaced = this.#editor.markup;
    this.#picker.close();
    save(replaced);
    save(markup, 'pushState');
    this.#open(markup);
    this.status = { text: `Opened “${title}”. Undo brings your work back.`, replaced };
  }

  #undoExample(replaced: string): void {
    this.#open(replaced);
    this.status = { text: 'Your work is back.' };
    this.#focusToolbar();
  }

  #dismissLosses(): void {
    this.status = undefined;
    this.#focusToolbar('#snippet');
  }

  /** For a button that removes itself, and so would drop the focus. */
  #focusToolbar(button = '#examples'): void {
    this.querySelector<HTMLElement>(button)!.focus();
  }

  #useOnEffect(attribute: 'preset' | 'easing', name: string): void {
    this.#picker.close();
    const line = this.#editor.setOnEffect(attribute, name);
    this.status = { text: line ? `Line ${line} now has ${name}.` : 'Add an <mc-effect> first.' };
  }

  async #offerExamples(): Promise<void> {
    const tiles = exampleTiles(await loadExamples(), (example) => this.#useExample(example));
    await this.#picker.open({ title: 'Examples', hint: 'Takes the place of your markup. You can undo it.', tiles });
  }

  async #offerPresets(): Promise<void> {
    const tiles = presetTiles((await loadNames()).plainPresets, (name) => this.#useOnEffect('preset', name));
    await this.#picker.open({ title: 'Presets', hint: EFFECT_HINT, tiles });
  }

  async #offerEasings(): Promise<void> {
    const tiles = easingTiles((name) => this.#useOnEffect('easing', name));
    await this.#picker.open({ title: 'Easings', hint: EFFECT_HINT, tiles });
  }

  async #copyLink(): Promise<void> {
    await copy(linkTo(this.#editor.markup));
    this.status = { text: 'The link is copied.' };
  }

  async #copySnippet(): Promise<void> {
    const { text, losses } = snippetOf(this.#editor.markup);
    await copy(text);
    this.status = { text: `The snippet is copied${losses.length ? ', with the losses listed below' : ''}.`, losses };
  }

  async #download(): Promise<void> {
    this.status = { text: 'Packing the page…' };
    await download(this.#editor.markup);
    this.status = { text: 'The page is saved as animation.html.' };
  }

  /** A listener that runs an action, and says so if it fails. */
  #attempt(action: () => Promise<void>): () => Promise<void> {
    return () =>
      action.call(this).catch((error: Error) => {
        this.status = { text: `That did not work: ${error.message}` };
      });
  }

  protected override render(): TemplateResult {
    const { text, losses, replaced } = this.status ?? {};
    return html`
      <playground-preview
        @markup-wanted=${this.#publish}
        @problems-found=${({ detail }: CustomEvent<Problem[]>) => this.#editor.showProblems(detail)}
        @bar-edit=${({ detail }: CustomEvent<BarEdit>) => this.#editor.applyBarEdit(detail)}
      ></playground-preview>
      <div class="pick" role="group" aria-label="Pick">
        <button id="examples" @click=${this.#attempt(this.#offerExamples)}>Examples</button>
        <button @click=${this.#attempt(this.#offerPresets)}>Presets</button>
        <button @click=${this.#attempt(this.#offerEasings)}>Easings</button>
      </div>
      <playground-editor .initial=${this.#initial} @markup-change=${this.#onChange}></playground-editor>
      <div class="share" role="group" aria-label="Share">
        <button @click=${this.#attempt(this.#copyLink)}>Copy link</button>
        <button id="snippet" @click=${this.#attempt(this.#copySnippet)}>Copy for a CMS</button>
        <button class="button primary" @click=${this.#attempt(this.#download)}>Download page</button>
      </div>
      <div class="outcome ${text ? 'said' : ''}">
        <p role="status">${text}</p>
        ${text ? nothing : html`<p class="tip">${TIP}</p>`}
        ${replaced === undefined ? nothing : html`<button @click=${() => this.#undoExample(replaced)}>Undo</button>`}
        ${losses?.length ? lossReport(losses, () => this.#dismissLosses()) : nothing}
      </div>
      <playground-picker></playground-picker>
    `;
  }
}
