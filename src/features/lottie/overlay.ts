/** Where a file is drawn: a box over its target's own content, which keeps its place and stays for screen readers. */
import { force } from '../../core/properties/index.js';
import { adopt, expectCopies, repairs } from '../../core/scene/index.js';
import type { LottieFile } from './file.js';
import { fault } from './messages.js';
import { lottieParts, type Drawing } from './parts.js';

const OVERLAY = 'motion-lottie';

const STYLE = `@layer motion-clip {
  [data-mc-forced]:has(> ${OVERLAY}) > :not(${OVERLAY}) { opacity: 0 !important }
  ${OVERLAY} { all: initial !important; visibility: inherit !important; position: absolute !important; inset: 0 !important; contain: strict !important; pointer-events: none !important }
}`;

const overlays = new WeakMap<Element, Overlay>();

repairs.add({
  lottie: { selector: OVERLAY, isOriginal: (box) => !!box.shadowRoot, undo: (copy) => copy.remove() },
});

export class Overlay {
  readonly #box: HTMLElement;
  readonly #drawing: Drawing;
  /** The writers that show it now. */
  readonly #users = new Set<object>();
  #forced: string[] = [];

  /** Building is dear, so an overlay outlasts a compile. */
  static of(target: HTMLElement, file: LottieFile): Overlay {
    if (overlays.get(target)?.file !== file) overlays.set(target, new Overlay(target, file));
    const overlay = overlays.get(target)!;
    overlay.#closeSoon();
    return overlay;
  }

  private constructor(
    private readonly target: HTMLElement,
    private readonly file: LottieFile,
  ) {
    this.#box = Object.assign(target.ownerDocument.createElement(OVERLAY), { ariaHidden: 'true' });
    // In a shadow root, the file's ids and classes mean nothing to the page.
    const root = this.#box.attachShadow({ mode: 'open' });
    adopt(root, 'div { height: 100% } svg { display: block }');
    try {
      this.#drawing = lottieParts.get('lottieWeb')(
        root.appendChild(target.ownerDocument.createElement('div')),
        file.json,
      );
    } catch (error) {
      throw fault('brokenLottie', (error as Error).message);
    }
  }

  show(user: object, frame: number): void {
    this.#users.add(user);
    if (this.#box.parentNode !== this.target) this.#open();
    this.#drawing.draw(frame);
  }

  hide(user: object): void {
    this.#users.delete(user);
    if (this.#users.size) return;
    this.#box.remove();
    for (const name of this.#forced.splice(0)) force(this.target, name);
    this.#closeSoon();
  }

  #force(name: string, text?: string): void {
    this.#forced.push(name);
    force(this.target, name, text);
  }

  /** A target whose height is not set takes the file's shape, and one with no width its width too. */
  #open(): void {
    const { target, file } = this;
    const { position, display, aspectRatio } = getComputedStyle(target);
    if (position === 'static') this.#force('position', 'relative');
    if (display === 'inline') this.#force('display', 'inline-block');
    this.#force('-webkit-text-fill-color', 'transparent');
    const width = target.offsetWidth;
    if (aspectRatio === 'auto') this.#force('aspect-ratio', `${file.w} / ${file.h}`);
    if (width && target.offsetWidth !== width) this.#force('aspect-ratio');
    if (!target.offsetWidth && target.checkVisibility()) {
      this.#force('width', `${file.w}px`);
      this.#force('max-width', '100%');
    }
    adopt(target.getRootNode() as Document, STYLE);
    target.append(this.#box);
    expectCopies(target);
  }

  /** The library keeps all that it has built until it is told otherwise. */
  #closeSoon(): void {
    setTimeout(() => {
      if (this.#users.size) return;
      this.#drawing.destroy();
      if (overlays.get(this.target) === this) overlays.delete(this.target);
    });
  }
}
