const ARROWS = new Set(['ArrowLeft', 'ArrowRight']);

const BARS = '.bar, .waypoint';

const barsOf = (clip: Element | undefined): HTMLElement[] => [
  ...(clip?.shadowRoot?.querySelectorAll<HTMLElement>(BARS) ?? []),
];

/** Carries the focus of an inspector's bar over a new rendering, with the arrow keys that were pressed meanwhile. */
export class BarFocus {
  #place?: { clip: number; bar: number };
  readonly #presses: KeyboardEvent[] = [];
  #renderings = 0;

  constructor() {
    addEventListener('keydown', (event) => this.#keep(event), { capture: true });
  }

  /** Call it before the clips go. If the last ones never got the focus back, their place still holds. */
  hold(clips: Element[]): void {
    this.#renderings++;
    const clip = clips.findIndex(({ shadowRoot }) => shadowRoot?.activeElement?.matches(BARS));
    if (clip < 0) return;
    const focused = clips[clip].shadowRoot!.activeElement;
    this.#place = { clip, bar: barsOf(clips[clip]).findIndex((bar) => bar === focused) };
  }

  /** Call it when the new clips have drawn their bars. `redrawn` resolves when they have taken in an edit. */
  async restore(clips: Element[], redrawn: () => Promise<void>): Promise<void> {
    const rendering = this.#renderings;
    // The author may have gone on to the editor.
    while (this.#place && document.hasFocus()) {
      const bar = barsOf(clips[this.#place.clip])[this.#place.bar];
      bar?.focus({ preventScroll: true });
      const press = this.#presses.shift();
      if (!bar || !press) break;
      bar.dispatchEvent(new KeyboardEvent('keydown', press));
      await redrawn();
      if (rendering !== this.#renderings) return;
    }
    this.#place = undefined;
    this.#presses.length = 0;
  }

  #keep(event: KeyboardEvent): void {
    if (!this.#place || !event.isTrusted || !ARROWS.has(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    this.#presses.push(event);
  }
}
