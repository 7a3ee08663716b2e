import { ExtensionPoint } from '../../core/extension/index.js';

/** One file on one element. */
export interface Drawing {
  /** @param frame As the file counts them. */
  draw(frame: number): void;
  destroy(): void;
}

export const lottieParts = new ExtensionPoint<{
  /** Builds a drawing from JSON that has been made safe. */
  lottieWeb: (container: Element, json: string) => Drawing;
}>('parts');
