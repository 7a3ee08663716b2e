/** Replaces the addresses of a page's own files with the files themselves. */
import { addressOfBlob, decode, FRAMES_LIST, IN_SRCSET, LOTTIE_SOURCE } from '../../src/features/files/index.js';
import { addressInList, addressOfText } from './data-addresses.js';
import { listFrames } from './frame-lists.js';

/** A comment, which is passed over; a `url()`; or an `@import` of a string. */
const CSS_ADDRESS =
  /\/\*[^]*?\*\/|(?<beforeUrl>@import\s+)?url\(\s*(?<inUrl>"[^"]*"|'[^']*'|[^\s"'()]+)\s*\)|(?<beforeString>@import\s*)(?<inString>"[^"]*"|'[^']*')/gi;

/** The attributes that hold one address, by a selector for their elements. */
const ADDRESSES: Record<string, string[]> = {
  'img, video, audio, source, track, embed, iframe, input[type=image]': ['src', 'poster'],
  'image, feImage, link[rel*=icon], a[download]': ['href', 'xlink:href'],
  object: ['data'],
  'body, table, td, th': ['background'],
  'link[rel~=stylesheet]': ['href'],
  'mc-clip, mc-geom-board, mc-sheet': ['src', 'data-src'],
};

/** In `image-set()`, a string is an address. */
const IMAGE_SET = /image-set\((?:[^()]|\([^()]*\))*\)/gi;

/** A module's own files, after what leads up to each. */
const IMPORTED = /(\b(?:from|import)\s*\(?\s*["'])(\.{0,2}\/[^"'\n]+)/g;

/** Files that load files go no deeper. */
const MOST_DEPTH = 8;

async function replaceAsync(
  text: string,
  pattern: RegExp,
  replace: (found: RegExpMatchArray) => Promise<string>,
): Promise<string> {
  const results = await Promise.all(Array.from(text.matchAll(pattern), replace));
  return text.replace(pattern, () => results.shift()!);
}

export class Inliner {
  /** The addresses that did not load. */
  readonly missing = new Set<string>();
  /** Those on other sites that are still needed. */
  readonly outside = new Set<string>();

  /** @param takesAll Whether to take in the files of other sites too, where they allow it. */
  constructor(private readonly takesAll = false) {}

  /** Parameters, with the files among `loaded` that they name. */
  async values(value: unknown, base: string, loaded: string[]): Promise<unknown> {
    const inner = (item: unknown): Promise<unknown> => this.values(item, base, loaded);
    if (Array.isArray(value)) return Promise.all(value.map(inner));
    if (value && typeof value === 'object')
      return Object.fromEntries(
        await Promise.all(Object.entries(value).map(async ([name, item]) => [name, await inner(item)])),
      );
    const isFile =
      typeof value === 'string' && /\.\w+$/.test(value) && loaded.includes(URL.parse(value, base)?.href ?? '');
    return isFile ? this.#address(value, base, 0) : value;
  }

  async css(css: string, base: string, depth = 0): Promise<string> {
    const plain = css.replace(IMAGE_SET, (set) => set.replace(/(?<=image-set\(\s*|,\s*)(["']).*?\1/gi, 'url($&)'));
    return replaceAsync(plain, CSS_ADDRESS, async ({ 0: whole, groups }) => {
      const { beforeUrl = '', beforeString } = groups!;
      const address = (groups!.inUrl ?? groups!.inString)?.replace(/^(["'])(.*)\1$/s, '$2');
      const inlined = address && (await this.#address(address, base, depth));
      return !inlined || inlined === address
        ? whole
        : `${beforeString ? `${beforeString} ` : beforeUrl}url(${inlined})`;
    });
  }

  async markup(root: ParentNode, base: string, depth = 0): Promise<void> {
    listFrames(root);
    await this.#sprites(root, base);
    for (const element of root.querySelectorAll('*')) {
      const change = async (name: string, how: (value: string) => Promise<string>): Promise<void> => {
        if (element.hasAttribute(name)) element.setAttribute(name, await how(element.getAttribute(name)!));
      };
      const one = (address: string): Promise<string> => this.#address(address, base, depth);
      for (const [selector, names] of Object.entries(ADDRESSES))
        if (element.matches(selector)) for (const name of names) await change(name, one);
      await change('srcset', (list) =>
        replaceAsync(list, IN_SRCSET, async ([, gap, address]) => gap + (await one(address))),
      );
      if (element.localName === 'mc-effect')
        for (const name of ['options', 'data-options'])
          await change(name, (options) =>
            replaceAsync(
              options,
              LOTTIE_SOURCE,
              async ([, before, address]) => before + (await this.#lottie(address, base)),
            ),
          );
      for (const name of ['fonts', 'data-fonts', FRAMES_LIST])
        await change(name, (list) => replaceAsync(list, /\S+/g, ([address]) => one(address)));
      for (const name of ['style', 'from', 'to', 'data-from', 'data-to'])
        await change(name, (css) => this.css(css, base, depth));
      if (element.localName === 'style') element.textContent = await this.css(element.textContent, base, depth);
      if (element instanceof HTMLTemplateElement) await this.markup(element.content, base, depth);
      if (element.matches('script[src]')) await change('src', one);
      else if (element.matches('script[type=module]'))
        element.textContent = await this.#module(element.textContent, base, depth);
      if (element.matches('link[rel~=preload], link[rel~=modulepreload]')) element.remove();
    }
  }

  /** `<use>` takes no `data:` address, so what it names in another file is put beside it. */
  async #sprites(root: ParentNode, base: string): Promise<void> {
    const taken = new Set<string>();
    for (const use of root.querySelectorAll('use')) {
      const name = use.hasAttribute('href') ? 'href' : 'xlink:href';
      const [file, id] = use.getAttribute(name)?.split('#') ?? [];
      const response = file && id && !file.includes('{{') && (await this.#fetch(file, base));
      if (!response) continue;
      use.setAttribute(name, `#${id}`);
      if (taken.has(response.url)) continue;
      taken.add(response.url);
      const sprite = new DOMParser().parseFromString(await response.text(), 'image/svg+xml').documentElement;
      for (const script of sprite.querySelectorAll('script')) script.remove();
      use
        .parentElement!.appendChild(use.ownerDocument.createElementNS(use.namespaceURI, 'defs'))
        .append(...sprite.children);
    }
  }

  #module(code: string, base: string, depth: number): Promise<string> {
    return replaceAsync(
      code,
      IMPORTED,
      async ([, before, address]) => before + (await this.#address(address, base, depth)),
    );
  }

  async #html(html: string, base: string, depth: number): Promise<string> {
    if (/^\s*<(!doctype|html)/i.test(html)) {
      const page = new DOMParser().parseFromString(html, 'text/html');
      await this.markup(page, base, depth);
      return `<!doctype html>${page.documentElement.outerHTML}`;
    }
    const template = Object.assign(document.createElement('template'), { innerHTML: html });
    await this.markup(template.content, base, depth);
    return template.innerHTML;
  }

  /** A clip's definition holds markup, addresses and CSS. */
  async #definition(value: unknown, key: string, base: string, depth: number): Promise<unknown> {
    if (Array.isArray(value)) return Promise.all(value.map((item) => this.#definition(item, key, base, depth)));
    if (value && typeof value === 'object' && key !== 'params')
      return Object.fromEntries(
        await Promise.all(
          Object.entries(value).map(async ([name, inner]) => [name, await this.#definition(inner, name, base, depth)]),
        ),
      );
    if (typeof value !== 'string') return value;
    if (/^(src|fonts)$/.test(key))
      return replaceAsync(value, /\S+/g, ([address]) => this.#address(address, base, depth));
    return key === 'scene' ? this.#html(value, base, depth) : this.css(value, base, depth);
  }

  async #fetch(written: string, base: string): Promise<Response | undefined> {
    const url = URL.parse(written, base);
    if (!url || !/^https?:$/.test(url.protocol)) return;
    const isOwn = url.origin === location.origin;
    const response = isOwn || this.takesAll ? await fetch(url).catch(() => undefined) : undefined;
    if (response?.ok) return response;
    (isOwn ? this.missing : this.outside).add(url.href);
  }

  async #lottie(written: string, base: string): Promise<string> {
    const response = await this.#fetch(written, base);
    if (!response) return written;
    const url = new URL(response.url);
    let bytes = new Uint8Array(await response.arrayBuffer());
    if (/\.json$/i.test(url.pathname)) {
      const data = JSON.parse(decode(bytes, '').text) as { assets?: { u?: string; p?: string; e?: number }[] };
      for (const asset of data.assets ?? [])
        if (asset.p && !asset.p.startsWith('data:'))
          Object.assign(asset, {
            p: await this.#address(`${asset.e ? '' : (asset.u ?? '')}${asset.p}`, url.href, 0),
            e: 1,
          });
      bytes = new TextEncoder().encode(JSON.stringify(data));
    }
    return addressInList(bytes);
  }

  async #address(written: string, base: string, depth: number): Promise<string> {
    const response = !/^\s*(#|$)|\{\{/.test(written) && depth <= MOST_DEPTH && (await this.#fetch(written, base));
    if (!response) return written;
    const url = new URL(written, base);
    const blob = await response.blob();
    const type = /\.mss$/.test(url.pathname)
      ? 'text/plain'
      : blob.type.replace(/;.*/, '') || 'application/octet-stream';
    if (!/^text\/|json|javascript/.test(type)) return (await addressOfBlob(blob.slice(0, blob.size, type))) + url.hash;
    const { text } = decode(new Uint8Array(await blob.arrayBuffer()), '');
    const inner = [url.href, depth + 1] as const;
    if (type === 'text/html') return addressOfText(await this.#html(text, ...inner), type);
    if (type === 'application/json')
      return addressOfText(JSON.stringify(await this.#definition(JSON.parse(text), '', ...inner)), type);
    return addressOfText(
      await (type.includes('javascript') ? this.#module(text, ...inner) : this.css(text, ...inner)),
      type,
    );
  }
}
