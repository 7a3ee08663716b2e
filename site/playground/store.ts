/** The work is kept in the address, which shares it, and in the browser, for a visit with no address. */

const KEY = 'motion-clip playground';
const PREFIX = '#markup=';

export const linkTo = (markup: string): string => new URL(PREFIX + encodeURIComponent(markup), location.href).href;

export function fromAddress(): string | undefined {
  try {
    return location.hash.startsWith(PREFIX) ? decodeURIComponent(location.hash.slice(PREFIX.length)) : undefined;
  } catch {
    // The address was cut short.
    return undefined;
  }
}

export function fromStorage(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    // Storage is turned off.
    return undefined;
  }
}

/** After a `pushState`, the browser's Back returns to the work that was saved before. */
export function save(markup: string, method: 'replaceState' | 'pushState' = 'replaceState'): void {
  try {
    history[method](null, '', linkTo(markup));
    localStorage.setItem(KEY, markup);
  } catch {
    // The work is still in the editor.
  }
}
