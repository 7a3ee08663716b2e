import { waitFor } from '../../core/problems/index.js';
import { containerOf } from '../../core/scene/index.js';
import { clean } from '../../core/values/index.js';
import { absolute, fetchText, rebaseCss } from '../files/index.js';
import { takeImports } from './imports.js';
import { familyName, lentFamilies, siteFamilies } from './site-fonts.js';

/** How long a clip waits for its fonts. After that it plays, and they swap in when they come. */
const PATIENCE = 1000;

function facesIn(rules: CSSRuleList): CSSFontFaceRule[] {
  return [...rules].flatMap((rule) =>
    rule instanceof CSSFontFaceRule ? rule : rule instanceof CSSGroupingRule ? facesIn(rule.cssRules) : [],
  );
}

interface Face {
  family: string;
  css: string;
}

/** The font faces of a stylesheet, and none of its other rules. */
function facesOf(css: string): Face[] {
  const sheet = new CSSStyleSheet();
  if (/@font-face/i.test(css)) sheet.replaceSync(takeImports(css).css);
  return facesIn(sheet.cssRules).map(({ cssText, style }) => ({
    family: familyName(style.getPropertyValue('font-family')),
    css: /font-display/.test(cssText) ? cssText : cssText.replace('{', '{ font-display: swap;'),
  }));
}

interface Download {
  faces: Face[];
  error?: unknown;
}

/** Lends a scene's font faces to the document, since browsers ignore those in a shadow root. */
export class Fonts {
  /** The families that a confined clip may not lend. */
  refused = new Set<string>();
  /** Whether the clip is confined, and has faces. */
  isGuest = false;

  #lent?: { home: Document; sheet: CSSStyleSheet };
  readonly #downloads = new Map<string, Download>();
  #pending = new Set<Promise<unknown>>();
  #css = '';
  #deadline?: Promise<void>;
  #isLate = false;

  constructor(
    private readonly clip: Element,
    private readonly arrived: () => void,
  ) {}

  /**
   * @param addresses Stylesheets to take faces from.
   * @param styles The scene's own CSS.
   * @returns What went wrong with each address.
   */
  update(addresses: string[], styles: string[]): Map<string, unknown> {
    const downloads = addresses.map(
      (address) => [address, this.#download(absolute(address, document.baseURI))] as const,
    );
    const home = this.clip.ownerDocument;
    const all = [...downloads.flatMap(([, { faces }]) => faces), ...styles.flatMap(facesOf)];
    this.isGuest = !!all.length && !!containerOf(this.clip);
    const taken = this.isGuest ? siteFamilies(home) : new Set();
    const faces = all.filter(({ family }) => !taken.has(family));
    this.refused = new Set(all.map(({ family }) => family).filter((family) => taken.has(family)));
    const css = faces.map((face) => face.css).join('\n');
    if (css !== this.#css || home !== this.#lent?.home) this.remove();
    if (css && !this.#lent) {
      this.#lent = { home, sheet: new home.defaultView!.CSSStyleSheet() };
      this.#css = css;
      this.#lent.sheet.replaceSync(css);
      home.adoptedStyleSheets = [...home.adoptedStyleSheets, this.#lent.sheet];
      if (this.isGuest)
        lentFamilies.set(
          this,
          faces.map(({ family }) => family),
        );
    }
    return new Map(downloads.flatMap(([address, { error }]) => (error ? [[address, error]] : [])));
  }

  /** Waits while the fonts that the scene shows are on their way, but not for long. */
  await(): void {
    if (this.#isLate || !(this.#css || this.#pending.size)) return;
    // Only layout makes the browser ask for the faces that the text needs.
    this.clip.getBoundingClientRect();
    const loading = [...this.clip.ownerDocument.fonts]
      .filter(({ status }) => status === 'loading')
      .map(({ loaded }) => loaded);
    if (!loading.length && !this.#pending.size) return;
    this.#deadline ??= new Promise<void>((resolve) => setTimeout(resolve, PATIENCE)).then(
      () => void (this.#isLate = true),
    );
    waitFor(Promise.race([Promise.allSettled([...loading, ...this.#pending]), this.#deadline]), false);
  }

  remove(): void {
    const { home, sheet } = this.#lent ?? {};
    if (home) home.adoptedStyleSheets = home.adoptedStyleSheets.filter((other) => other !== sheet);
    lentFamilies.delete(this);
    this.#lent = undefined;
    this.#css = '';
  }

  #download(address: string): Download {
    const known = this.#downloads.get(address);
    if (known) return known;
    const download: Download = { faces: [] };
    const done: Promise<unknown> = fetchText(address)
      .then(({ text, base }) => (download.faces = facesOf(rebaseCss(text, base))))
      .catch((error: unknown) => (download.error = error))
      .then(() => {
        this.#pending.delete(done);
        this.arrived();
      });
    this.#pending.add(done);
    this.#downloads.set(address, download);
    return download;
  }
}

/** Addresses are parted by spaces, or by a comma and a space: a font service's own addresses hold commas. */
export const addressesIn = (fonts: unknown): string[] =>
  [fonts ?? []]
    .flat()
    .flatMap((entry) =>
      clean(entry)
        .replace(/^\[|\]$|"/g, ' ')
        .split(/,? +|,(?=https?:|\.{0,2}\/)|(?<=\.css),/),
    )
    .filter((address) => address && address !== ',');
