/** A gallery tile loads its recipe when it comes near, and lets it move only while it shows. */

const reduced = matchMedia('(prefers-reduced-motion: reduce)');
const still = document.querySelector<HTMLInputElement>('#still')!;

/** Calls `changed` when an element comes within a margin of the screen, and when it leaves. */
function watchSight(element: Element, rootMargin: string, changed: (isSeen: boolean) => void): void {
  new IntersectionObserver((entries) => changed(entries.at(-1)!.isIntersecting), { rootMargin }).observe(element);
}

class RecipeTile extends HTMLElement {
  readonly #frame = Object.assign(document.createElement('iframe'), { title: 'Preview', tabIndex: -1 });
  #isSeen = false;

  connectedCallback(): void {
    const tell = (): void =>
      this.#frame.contentWindow?.postMessage(
        this.#isSeen && !reduced.matches && !still.checked ? 'move' : 'rest',
        location.origin,
      );
    this.#frame.src = this.getAttribute('src')!;
    this.#frame.addEventListener('load', tell);
    for (const setting of [reduced, still]) setting.addEventListener('change', tell);
    watchSight(this, '200px', (isNear) => isNear && !this.#frame.isConnected && this.append(this.#frame));
    watchSight(this, '0px', (isSeen) => {
      this.#isSeen = isSeen;
      tell();
    });
  }
}

customElements.define('recipe-tile', RecipeTile);

export {};
