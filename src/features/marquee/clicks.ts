import { copiedFrom } from '../../core/scene/index.js';

/** Gives a click on a copy to its original, which has the page's listeners. A copy never takes the focus. */
export function passClicks(target: Element, signal: AbortSignal): void {
  const pass = (event: Event): void => {
    const original = copiedFrom.get(event.target as Node);
    if (!original) return;
    event.preventDefault();
    if (event.type !== 'click') return;
    event.stopImmediatePropagation();
    original.dispatchEvent(new MouseEvent('click', event));
  };
  for (const type of ['mousedown', 'click']) target.addEventListener(type, pass, { capture: true, signal });
}
