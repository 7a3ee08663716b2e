import { Loading } from '../../core/problems/loading.js';
import { absolute, fetchText, rebaseCss } from '../files/index.js';

/** How long a clip waits for its fonts. After that it plays, and they swap in when they come. */
const PATIENCE = 1000;

function facesIn(rules: CSSRuleList): CSSFontFaceRule[] {
  return [...rules].flatMap((rule) =>
    rule instanceof CSSFontFaceRule ? rule : rule instanceof CSSGroupingRule ? facesIn(rule.cssRules) : [],
  );
}

/** The font faces of a stylesheet, and none of its other rules. */
function facesOf(css: string): string[] {
  const sheet = new CSSStyleSheet();
  if (/@font-face/i.test(css)) sheet.replaceSync(css.replace(/@import[^;]*;/gi, ''));
  return facesIn(sheet.cssRules).map(({ cssText }) =>
    /font-display/.test(cssText) ? cssText : cssText.replace('{', '{ font-display: swap;'),
  );
}

interface Download {
  faces: string[];
  error?: unknown;
}

/** Lends a scene's font faces to the document, since browsers ignore those in a shadow root. */
export class Fonts {
  readonly #sheet = new CSSStyleSheet();
  readonly #downloads = new Map<string, Download>();
  #pending = new Set<Promise<unknown>>();
  #css = '';
  #deadline?: Promise<void>;
  #isLate = false;

  constructor(private readonly arrived: () => void) {}

  /**
   * @param addresses Stylesheets to take faces from.
   * @param styles The scene's own CSS.
   * @returns What went wrong with each address.
   */
  update(addresses: string[], styles: string[]): Map<string, unknown> {
    const downloads = addresses.map(
      (address) => [address, this.#download(absolute(address, document.baseURI))] as const,
    );
    const css = [...downloads.flatMap(([, { faces }]) => faces), ...styles.flatMap(facesOf)].join('\n');
    if (css !== this.#css) {
      this.remove();
      this.#sheet.replaceSync((this.#css = css));
      if (css) document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#sheet];
    }
    return new Map(downloads.flatMap(([address, { error }]) => (error ? [[address, error]] : [])));
  }

  /** Throws `Loading` while the fonts that `scene` shows are on their way, but not for long. */
  await(scene: Element): void {
    if (this.#isLate || !(this.#css || this.#pending.size)) return;
    // Only layout makes the browser ask for the faces that the text needs.
    scene.getBoundingClientRect();
    const loading = [...document.fonts].filter(({ status }) => status === 'loading').map(({ loaded }) => loaded);
    if (!loading.length && !this.#pending.size) return;
    this.#deadline ??= new Promise<void>((resolve) => setTimeout(resolve, PATIENCE)).then(
      () => void (this.#isLate = true),
    );
    throw new Loading(Promise.race([Promise.allSettled([...loading, ...this.#pending]), this.#deadline]), false);
  }

  remove(): void {
    if (this.#css) document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    this.#css = '';
  }

  #download(address: string): Download {
    const known = this.#downloads.get(address);
    if (known) return known;
    const download: Download = { faces: [] };
    const done: Promise<unknown> = fetchText(address)
      .then(({ text, base }) => (download.faces = facesOf(rebaseCss(text, base))))
      .catch((error: unknown) => (download.error = error))
      .then(() => this.#pending.delete(done) && this.arrived());
    this.#pending.add(done);
    this.#downloads.set(address, download);
    return download;
  }
}
