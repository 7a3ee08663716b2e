import { LitElement } from 'lit';

/** Renders with no shadow root, so that the site's buttons, tokens and focus rings apply. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Tells the owner, which listens on this element. */
  protected tell<Detail>(type: string, detail?: Detail): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
