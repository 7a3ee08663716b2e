import { Loading } from '../../core/problems/loading.js';
import { sceneOwners } from '../../core/scene/ancestors.js';
import { containerOf } from '../../core/scene/confinement.js';
import { isA } from '../../core/scene/realms.js';
import type { Scope } from '../expressions/index.js';
import { absolute } from '../files/index.js';
import { takeImports } from './imports.js';
import { removeFaces } from './site-fonts.js';
import { patch } from './templates/patch.js';
import { render } from './templates/render.js';

/** A scene in a shadow root of its own. */
export class IsolatedScene {
  readonly element = document.createElement('div');
  readonly root = this.element.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  /** The text of its stylesheets, and the addresses of those that it links to. */
  styles: string[] = [];
  links: string[] = [];
  /** What was wrong in the template when it was last filled in. */
  errors: unknown[] = [];

  constructor(private readonly clip: Element) {
    // Inherited styles stop here, but a clip that is hidden or inert must still hide its scene.
    this.element.style.cssText = 'all: initial; display: contents; visibility: inherit; pointer-events: inherit';
    sceneOwners.set(this.root, clip);
    const onLoad = ({ target }: Event): void => {
      if (isA(target, HTMLLinkElement) && target.sheet && containerOf(clip)) removeFaces(target.sheet);
    };
    this.root.addEventListener('load', onLoad, true);
  }

  /** Throws `Loading`, and changes nothing, while an expression waits for its code. */
  stamp(nodes: Node[], scope: Scope, base?: string): void {
    const errors: unknown[] = [];
    const fragment = render(nodes, scope, { clip: this.clip, complain: (error) => errors.push(error), base });
    const loading = errors.find((error) => error instanceof Loading);
    if (loading) throw loading;
    this.errors = errors.slice(0, 100);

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
    this.root.adoptedStyleSheets = [':host { height: 100% }', ...styles].map((css) => {
      // A sheet serves only the document that made it.
      const sheet = new this.clip.ownerDocument.defaultView!.CSSStyleSheet();
      sheet.replaceSync(css);
      removeFaces(sheet);
      return sheet;
    });
    this.styles = styles;
    this.links = [...fragment.querySelectorAll('link[rel=stylesheet][href]')].map((link) => link.getAttribute('href')!);
    patch(this.root, fragment);
  }
}
