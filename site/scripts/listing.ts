/** Code with a Copy button, and the manual's examples, which run beside theirs. */

class CodeListing extends HTMLElement {
  connectedCallback(): void {
    const button = this.querySelector('[data-action=copy]');
    button?.addEventListener('click', () => void this.#copy(button));
  }

  async #copy(button: Element): Promise<void> {
    const code = this.querySelector('code')!;
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      // Only secure pages have a clipboard.
      getSelection()?.selectAllChildren(code);
      button.textContent = 'Selected';
    }
    setTimeout(() => (button.textContent = 'Copy'), 2000);
  }
}

/** An example has a page of its own, so that its selectors, styles and scrolling are as they would be on a reader's. */
class LiveExample extends HTMLElement {
  #sizes?: ResizeObserver;

  connectedCallback(): void {
    const frame = this.querySelector('iframe')!;
    // Replacing the address keeps the frame out of the browser's history.
    const start = (): void => frame.contentWindow!.location.replace(new URL(this.getAttribute('src')!, location.href));
    // It starts when it is seen, or an entrance would be over by then.
    const sight = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        sight.disconnect();
        start();
      },
      { threshold: 0.3 },
    );
    sight.observe(frame);
    this.querySelector('[data-action=replay]')!.addEventListener('click', start);
    if (!this.hasAttribute('scrolls')) frame.addEventListener('load', () => this.#fit(frame));
  }

  /** The frame only ever grows, so that the page stays still while an example's height moves. */
  #fit(frame: HTMLIFrameElement): void {
    const content = frame.contentDocument?.querySelector('main');
    if (!content) return;
    this.#sizes?.disconnect();
    const grow = (): void => {
      if (content.offsetHeight > frame.clientHeight) frame.style.setProperty('--needed', `${content.offsetHeight}px`);
    };
    this.#sizes = new (frame.contentWindow as typeof window).ResizeObserver(() => requestAnimationFrame(grow));
    this.#sizes.observe(content);
  }
}

customElements.define('code-listing', CodeListing);
customElements.define('live-example', LiveExample);

export {};
