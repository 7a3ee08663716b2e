import { html, type TemplateResult } from 'lit';
import { LightElement } from './light-element.js';
import type { BarEdit, FromFrame, Problem, ToFrame } from './messages.js';

/** The frame runs markup from anywhere, so only what a bar can say is taken from it. */
const isTiming = (edit: BarEdit | undefined): boolean =>
  Number.isInteger(edit?.tagIndex) && /^(at|duration)$/.test(edit!.attribute) && /^[\w .+-]+$/.test(edit!.value);

/**
 * The sandboxed frame, and this side of the talk with it.
 *
 * @fires markup-wanted - The frame waits for a call of `show`.
 * @fires {CustomEvent<Problem[]>} problems-found
 * @fires {CustomEvent<BarEdit>} bar-edit
 */
export class PlaygroundPreview extends LightElement {
  #version = 0;
  /** Only bars have changed the text since this version, so the numbers of its tags still hold. */
  #numberedSince = 0;
  #editCount = 0;
  #work = 0;

  get #frame(): Window | null | undefined {
    return this.querySelector('iframe')?.contentWindow;
  }

  /** Notes that the text is no longer what the frame shows. */
  outdate(isByBar: boolean): void {
    this.#version++;
    if (!isByBar) this.#numberedSince = this.#version;
  }

  /** Has the next markup play from its beginning. */
  startAfresh(): void {
    this.#work++;
  }

  show(markup: string): void {
    const message: ToFrame = { markup, version: this.#version, editCount: this.#editCount, work: this.#work };
    this.#frame?.postMessage(message, '*');
  }

  readonly #receive = ({ source, data }: MessageEvent<FromFrame | undefined>): void => {
    if (source !== this.#frame) return;
    switch (data?.type) {
      case 'started':
        this.#editCount = 0;
        this.tell('markup-wanted');
        break;
      case 'problems':
        if (data.version === this.#version) this.tell<Problem[]>('problems-found', data.problems);
        break;
      case 'edit':
        this.#editCount++;
        if (data.version >= this.#numberedSince && isTiming(data.edit)) this.tell<BarEdit>('bar-edit', data.edit);
        else this.tell('markup-wanted');
    }
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('message', this.#receive);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('message', this.#receive);
  }

  protected override render(): TemplateResult {
    return html`<iframe
      title="Preview"
      src="playground-preview.html"
      sandbox="allow-scripts"
      allow="fullscreen"
    ></iframe>`;
  }
}
