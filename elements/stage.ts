import { css } from '@lit/reactive-element';
import { sceneOwners } from './base.js';

/** Inherited styles stop at the stage, but a clip that is hidden or inert must still hide its scene. */
export const stageStyles = css`
  .stage {
    all: initial;
    display: contents;
    visibility: inherit;
    pointer-events: inherit;
  }
  .stage > div {
    height: 100%;
  }
`;

/** The place in a clip's shadow root where an isolated scene is shown. The scene has a shadow root of its own. */
export class Stage {
  readonly element = document.createElement('div');
  readonly scene = this.element.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });

  constructor(clip: Element) {
    this.element.className = 'stage';
    sceneOwners.set(this.scene, clip);
  }

  stamp(template: HTMLTemplateElement): void {
    // React and Vue put a template's nodes in its children, not in its content.
    const nodes = [...template.content.childNodes, ...template.childNodes];
    this.scene.replaceChildren(...nodes.map((node) => document.importNode(node, true)));
  }
}
