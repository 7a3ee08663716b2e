import { sceneOwners } from '../../core/scene/index.js';
import type { Stamped } from './stamp.js';

/** A scene in a shadow root of its own. */
export class IsolatedScene {
  readonly element = document.createElement('div');
  readonly root = this.element.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  stamped?: Stamped;

  constructor(clip: Element) {
    // Inherited styles stop here, but a clip that is hidden or inert must still hide its scene.
    this.element.style.cssText = 'all: initial; display: contents; visibility: inherit; pointer-events: inherit';
    sceneOwners.set(this.root, clip);
  }
}
