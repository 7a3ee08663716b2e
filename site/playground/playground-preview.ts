import { html, type TemplateResult } from 'lit';
import { LightElement } from './light-element.js';
import { HANDLED, type Deed, type FromFrame, type Problem, type Showing, type ToFrame } from './messages.js';

/** The frame runs markup from anywhere, so only what a bar or a handle can say is taken from it. */
function isSound(deed: Deed): boolean {
  if (deed.type === 'edit')
    return /^(at|duration|times)$/.test(deed.edit.attribute) && /^[\w .,%+-]+$/.test(deed.edit.value);
  if (deed.type !== 'gesture') return deed.type !== 'text' || typeof (deed.text ?? '') === 'string';
  const { values, seen, part, time } = deed.gesture;
  const numbers = Object.values(values).flatMap(({ before, after, start, end }) => [before, after, start, end]);
  return (
    Object.keys(values).every((name) => HANDLED.some((one) => one === name)) &&
    [part, time, ...numbers].every(Number.isFinite) &&
    Object.values(seen).every((value) => /^[\w .,%#()/+-]*$/.test(value))
  );
}

/**
 * The sandboxed frame, and this side of the talk with it.
 *
 * @fires markup-wanted - The frame waits for a call of `show`.
 * @fires {CustomEvent<Problem[]>} problems-found
 * @fires {CustomEvent<Deed>} deed-done
 */
export class PlaygroundPreview extends LightElement {
  #version = 0;
  /** No tag has come or gone since this version, so the numbers of its tags still hold. */
  #numberedSince = 0;
  #editCount = 0;
  #work = 0;
  #replays: Showing['replays'];

  get #frame(): Window | null | undefined {
    return this.querySelector('iframe')?.contentWindow;
  }

  /** Notes that the text is no longer what the frame shows. */
  outdate(keepsNumbers: boolean, replays: Showing['replays']): void {
    this.#version++;
    if (!keepsNumbers) this.#numberedSince = this.#version;
    this.#replays = replays;
  }

  /** Has the next markup play from its beginning. */
  startAfresh(): void {
    this.#work++;
  }

  show(markup: string, selectedIndex?: number): void {
    const version = this.#version;
    const editCount = this.#editCount;
    const work = this.#work;
    const replays = this.#replays;
    this.#replays = undefined;
    this.send({ type: 'show', markup, version, editCount, work, replays, selectedIndex });
  }

  select(selectedIndex?: number): void {
    this.send({ type: 'select', version: this.#numberedSince, selectedIndex });
  }

  send(message: ToFrame): void {
    this.#frame?.postMessage(message, '*');
  }

  readonly #receive = ({ source, data }: MessageEvent<FromFrame | undefined>): void => {
    if (source !== this.#frame || !data) return;
    if (data.type === 'started') {
      this.#editCount = 0;
      this.tell('markup-wanted');
    } else if (data.type === 'problems') {
      if (data.version === this.#version) this.tell<Problem[]>('problems-found', data.problems);
    } else {
      if (data.type === 'edit') this.#editCount++;
      const isCurrent = data.version >= this.#numberedSince || (data.type === 'key' && data.command !== 'delete');
      if (isCurrent && isSound(data)) this.tell<Deed>('deed-done', data);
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
