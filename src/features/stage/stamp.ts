import { unlessWaiting } from '../../core/problems/index.js';
import { containerOf, isA } from '../../core/scene/index.js';
import type { Scope } from '../expressions/index.js';
import { absolute } from '../files/index.js';
import { takeImports } from './imports.js';
import { moveToPlaces } from './places.js';
import { removeFaces } from './site-fonts.js';
import { patch } from './templates/patch.js';
import { render } from './templates/render.js';

/** What came of filling in a template. */
export interface Stamped {
  /** The text of its stylesheets, and the addresses of those that it links to. */
  styles: string[];
  links: string[];
  errors: unknown[];
}

export interface Stamping {
  clip: Element;
  scope: Scope;
  /** The address of the file that the template came from, if it did. */
  base?: string;
}

function onLoad({ target }: Event): void {
  if (isA(target, HTMLLinkElement) && target.sheet) removeFaces(target.sheet);
}

/**
 * Fills in a template as the content of `parent`, which is in a shadow root that gets its styles.
 * It changes nothing while an expression waits for its code.
 */
export function stamp(parent: ShadowRoot | Element, nodes: Node[], { clip, scope, base }: Stamping): Stamped {
  const root = parent.getRootNode() as ShadowRoot;
  const errors: unknown[] = [];
  const complain = (error: unknown): unknown => errors.push(error);
  const fragment = unlessWaiting(() => render(nodes, scope, { clip, complain, base }));
  moveToPlaces(fragment, complain);

  // A Content Security Policy refuses <style>, but not a constructed sheet. Such a sheet cannot import, so imports become links.
  const styles = [...fragment.querySelectorAll('style')].map((style) => {
    const { css, imports } = takeImports(style.textContent);
    for (const { address, media } of imports) {
      const href = absolute(address, base ?? document.baseURI);
      // Two lists of media cannot be joined into one, so the import's own counts first.
      const link = { rel: 'stylesheet', href, media: media || style.media };
      fragment.append(Object.assign(fragment.ownerDocument.createElement('link'), link));
    }
    style.remove();
    return style.media ? `@media ${style.media} { ${css} }` : css;
  });
  // A rule of the scene's own may override this one.
  root.adoptedStyleSheets = [':host { height: 100% }', ...styles].map((css) => {
    // A sheet serves only the document that made it.
    const sheet = new clip.ownerDocument.defaultView!.CSSStyleSheet();
    sheet.replaceSync(css);
    removeFaces(sheet);
    return sheet;
  });
  const links = [...fragment.querySelectorAll('link[rel=stylesheet][href]')].map((link) => link.getAttribute('href')!);
  if (containerOf(clip)) root.addEventListener('load', onLoad, true);
  else root.removeEventListener('load', onLoad, true);
  patch(parent, fragment);
  return { styles, links, errors: errors.slice(0, 100) };
}
