/** Calls `then` once the parser has read the whole document, so that no tag is missing. */
export function whenParsed(then: () => void, signal?: AbortSignal): void {
  if (document.readyState !== 'loading') return then();
  document.addEventListener('DOMContentLoaded', then, { once: true, signal });
}
