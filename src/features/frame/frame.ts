import type { ClipDefinition, Rule } from '../../core/definition/index.js';
import { attempt, blame, type Report } from '../../core/problems/index.js';
import { sizeObserver } from '../../core/scene/index.js';
import { validate } from '../validation/index.js';

const SIZE: Rule = {
  type: 'measurement',
  min: 1,
  max: 100_000,
  units: ['px', '%', 'em', 'rem', 'vw', 'vh'],
  optional: true,
};

export const readSize = (value: unknown, key: string): string | undefined =>
  validate(value === '' ? undefined : value, SIZE, key) as string | undefined;

export const sizeOf = (definition: ClipDefinition, report: Report): (string | undefined)[] =>
  (['width', 'height'] as const).map((key) =>
    attempt(report, definition, () => blame(key, () => readSize(definition[key], key))),
  );

const pixels = (size?: string): number => (size?.endsWith('px') ? parseFloat(size) : 0);

/** The boxes around a scene. The canvas has the size that the author chose, and is scaled to fit the frame. */
export class Frame {
  readonly element = document.createElement('div');
  readonly canvas = this.element.appendChild(document.createElement('div'));
  readonly slot: HTMLSlotElement;
  #width = 0;
  #height = 0;
  #observer?: ResizeObserver;

  /** It takes the place of the slot in a clip's shadow root, and holds that. */
  constructor(clip: Element) {
    this.slot = clip.shadowRoot!.querySelector('slot')!;
    this.slot.replaceWith(this.element);
    this.canvas.append(this.slot);
    this.element.part.add('stage');
    this.resize();
  }

  resize(width?: string, height?: string): void {
    const { element, canvas } = this;
    this.leave();
    [this.#width, this.#height] = [pixels(width), pixels(height)];
    canvas.style.cssText = 'display: contents';
    if (!this.#width) {
      element.style.cssText =
        width || height
          ? `position: relative; width: ${width ?? 'auto'}; height: ${height ?? 'auto'}`
          : 'display: contents';
      return;
    }
    // The grid asks for the stage's width where the page lets a clip choose, and still shrinks to any.
    element.style.cssText = `position: relative; display: grid; grid-template-columns: minmax(0, ${width}); width: 100%; max-height: 100%; overflow: clip`;
    canvas.style.cssText = `position: absolute; top: 0; left: 0; width: ${width}; transform-origin: 0 0`;
    if (this.#height) {
      canvas.style.cssText += `; height: ${height}; overflow: clip`;
      element.style.aspectRatio = `${this.#width} / ${this.#height}`;
    }
    this.fit();
    // Setting the frame's height while observers are being told would count as a loop.
    this.#observer = sizeObserver(element, () =>
      this.#height ? this.fit() : requestAnimationFrame(() => this.#observer && this.fit()),
    );
    for (const box of [element, canvas]) this.#observer.observe(box);
  }

  leave(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  /** Call it when the scene has been drawn, so that its height does not wait for a frame. */
  fit(): void {
    if (!this.#width) return;
    const { element, canvas } = this;
    const height = this.#height || canvas.offsetHeight;
    if (!this.#height) element.style.aspectRatio = `${this.#width} / ${height || 1}`;
    const room = getComputedStyle(element);
    const across = parseFloat(room.width);
    const down = parseFloat(room.height);
    const scale = Math.min(across / this.#width, down / height + 1e-4 || Infinity);
    if (scale > 0) canvas.style.transform = `translate(${(across - this.#width * scale) / 2}px, 0) scale(${scale})`;
  }
}
