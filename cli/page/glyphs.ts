/** Finds the characters that no font can draw. */
import type { Finding } from './protocol.js';

/** No font has this one, so it shows what a missing one looks like. */
const MISSING = '\u{10fffd}';

/** Those that have ink of their own. An icon font may leave ASCII blank, and a box looks missing when it is not. */
const DRAWN = /(?![\0-\x7f□▯☐\p{DI}])[\p{L}\p{N}\p{P}\p{S}\p{Co}]/gu;

const SIZE = 32;

let pen: OffscreenCanvasRenderingContext2D | undefined;

function isMissing(character: string, font: string): boolean {
  const context = (pen ??= new OffscreenCanvas(2 * SIZE, 2 * SIZE).getContext('2d', { willReadFrequently: true })!);
  context.font = font;
  if (context.measureText(character).width !== context.measureText(MISSING).width) return false;
  const [ink, reference] = [character, MISSING].map((text) => {
    context.clearRect(0, 0, 2 * SIZE, 2 * SIZE);
    context.fillText(text, SIZE / 4, 1.5 * SIZE);
    return context.getImageData(0, 0, 2 * SIZE, 2 * SIZE).data;
  });
  return ink.every((level, index) => level === reference[index]);
}

function* textsOf(element: Element): Generator<[text: string, style: CSSStyleDeclaration]> {
  const own = [...element.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('');
  yield [own, getComputedStyle(element)];
  for (const pseudo of ['::before', '::after']) {
    const style = getComputedStyle(element, pseudo);
    yield [style.content, style];
  }
}

export function missingGlyphs(elements: Element[]): Finding[] {
  const tried = new Set<string>();
  const missing = new Set<string>();
  for (const element of elements.filter((one) => one.checkVisibility())) {
    for (const [text, style] of textsOf(element)) {
      for (const character of text.match(DRAWN) ?? []) {
        const font = `${style.fontStyle} ${style.fontWeight} ${SIZE}px ${style.fontFamily}`;
        if (!tried.has(character + font) && isMissing(character, font)) missing.add(character);
        tried.add(character + font);
      }
    }
  }
  const [first] = missing;
  if (!first) return [];
  const code = first.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const message = `no font here has "${[...missing].slice(0, 12).join('')}" (from U+${code}), so it shows as a box. Install such a font, or add one with @font-face.`;
  return [{ kind: 'glyph', clue: first, message }];
}
