import type { Problem } from '../problems/index.js';

/** Sends one of our events. They all bubble, also out of shadow roots. */
export function emit(element: Element, type: string, detail?: unknown): void {
  element.dispatchEvent(new CustomEvent(`mc-${type}`, { detail, bubbles: true, composed: true }));
}

/** Tells of a problem as `mc-error` and in the console. */
export function announce(teller: Element, problem: Problem): void {
  console.warn(problem.message, problem.element);
  emit(teller, 'error', problem);
}
