/** The work is kept in the address, which shares it, and in the browser, for a visit with no address. */

const KEY = 'motion-clip playground';

export const addressOf = (markup) => `#markup=${encodeURIComponent(markup)}`;

export function load() {
  try {
    return location.hash.startsWith('#markup=')
      ? decodeURIComponent(location.hash.slice(8))
      : localStorage.getItem(KEY);
  } catch {
    // The address was cut short, or storage is turned off.
    return null;
  }
}

export function save(markup) {
  try {
    history.replaceState(null, '', addressOf(markup));
    localStorage.setItem(KEY, markup);
  } catch {
    // The work is still in the editor.
  }
}
