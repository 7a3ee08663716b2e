import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { LightElement } from '../light-element.js';

export interface Offer {
  title: string;
  hint: string;
  tiles: TemplateResult;
}

/** A dialog of choices. They exist only while it is open, since many of them play. */
export class PlaygroundPicker extends LightElement {
  static override properties: PropertyDeclarations = { offer: { state: true } };

  declare private offer?: Offer;

  get #dialog(): HTMLDialogElement {
    return this.querySelector('dialog')!;
  }

  async open(offer: Offer): Promise<void> {
    this.offer = offer;
    await this.updateComplete;
    this.#dialog.showModal();
  }

  close(): void {
    this.#dialog.close();
  }

  #onClick({ target }: Event): void {
    // The content fills the dialog, so only its backdrop is hit directly.
    if (target === this.#dialog) this.close();
  }

  #onClose(): void {
    if (!this.#dialog.open) this.offer = undefined;
  }

  protected override render(): TemplateResult {
    const { offer } = this;
    return html`<dialog aria-labelledby="picker-title" @click=${this.#onClick} @close=${this.#onClose}>
      <header>
        <h2 id="picker-title">${offer?.title}</h2>
        <p>${offer?.hint}</p>
        <button @click=${() => this.close()}>Close</button>
      </header>
      ${offer ? html`<div class="choices">${offer.tiles}</div>` : nothing}
    </dialog>`;
  }
}
