/** The work is kept in the address, which shares it, and in the browser, for a visit with no address. */

const KEY = 'motion-clip playground';
const PREFIX = '#markup=';

/** Firefox takes no longer address. */
const LONGEST_LINK = 1_000_000;

export function linkTo(markup: string): string | undefined {
  const hash = PREFIX + encodeURIComponent(markup);
  return hash.length < LONGEST_LINK ? new URL(hash, location.href).href : undefined;
}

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

const succeeds = (work: () => void): boolean => {
  try {
    work();
    return true;
  } catch {
    // Storage is full or turned off, or Safari has had too many addresses.
    return false;
  }
};

/** After a `pushState`, the browser's Back returns to the work that was saved before. Returns whether the work is kept. */
export function save(markup: string, method: 'replaceState' | 'pushState' = 'replaceState'): boolean {
  const link = linkTo(markup);
  succeeds(() => history[method](null, '', link ?? location.pathname));
  return succeeds(() => localStorage.setItem(KEY, markup)) || !!link;
}
