/** Makes the addresses in a file's markup and CSS start from the file rather than from the page. */
import { FRAMES_LIST } from './sequences.js';

/** Marks the style elements and attributes of a loaded file, which go under other names until they are used. */
export const STYLE_MARK = 'data-mc-style';

/** Finds each address in a `srcset`, after what parts it from the one before. */
export const IN_SRCSET = /(^\s*|,\s+|\d[wx],)([^\s,]\S*?)(?=,?\s|$)/g;

/** Finds the address of a Lottie file in an effect's options, after what leads up to it. */
export const LOTTIE_SOURCE = /((?:^|[;{,])\s*"?src"?\s*:?\s*["']?)([^;"'@]*?\.(?:json|lottie)\b[^;"'\s]*)/gi;

export function absolute(address: string, base: string): string {
  try {
    return !address.trim() || address.trim().startsWith('#') ? address : new URL(address, base).href;
  } catch {
    return address;
  }
}

export function rebaseCss(css: string, base: string): string {
  return css.replace(/\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"'()]+))\s*\)/gi, (call, ...spellings: string[]) => {
    const address = spellings[0] ?? spellings[1] ?? spellings[2];
    // With no quotes it is also at home inside a JSON string.
    return /^(data:|#|$)/i.test(address)
      ? call
      : `url(${absolute(address, base).replace(/[\s"'()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)})`;
  });
}

export function rebaseAttribute(name: string, value: string, base: string): string {
  if (/^(data-|xlink:)?(src|href|poster|cite)$/.test(name)) return absolute(value, base);
  if (/^(data-)?options$/.test(name))
    return value.replace(LOTTIE_SOURCE, (_, before: string, address: string) => before + absolute(address, base));
  if (name === FRAMES_LIST) return value.replace(/\S+/g, (address) => absolute(address, base));
  if (name === 'srcset')
    return value.replace(IN_SRCSET, (_, gap: string, address: string) => gap + absolute(address, base));
  return /^(data-)?(style|from|to)$/.test(name) ? rebaseCss(value, base) : value;
}
