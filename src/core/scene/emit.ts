/** Sends one of our events. They all bubble, also out of shadow roots. */
export function emit(element: Element, type: string, detail?: unknown): void {
  element.dispatchEvent(new CustomEvent(`mc-${type}`, { detail, bubbles: true, composed: true }));
}
